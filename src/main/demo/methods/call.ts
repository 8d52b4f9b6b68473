import { ApiError, type Payload } from '../core/answer';
import { findMember, ME, type Member } from '../core/members';
import type { Args, Permission, Photo } from '../core/state';
import type { World } from '../core/world';

/** One row of the method table. Dispatch, permissions and reflection all derive from it. */
export interface MethodSpec {
  perms: Permission;
  /** Over HTTP it takes only the old MD5 signature. */
  needsApiSig?: boolean;
  /** Space-separated names; `?` marks the optional ones. */
  args?: string;
  errors?: Record<number, string>;
  run(call: Call): Payload | undefined;
}

/** Keyed by name without the `flickr.` prefix. */
export type MethodSpecs = Record<string, MethodSpec>;

/** One call in progress, with the look-ups that most methods begin with. */
export class Call {
  constructor(
    readonly world: World,
    readonly args: Args,
    readonly signedIn: boolean,
    private readonly errors: Record<number, string>,
  ) {}

  error(code: number): ApiError {
    return new ApiError(code, this.errors[code] ?? 'Unknown error');
  }

  owns(photo: Photo): boolean {
    return this.signedIn && photo.owner === ME.nsid;
  }

  canSee(photo: Photo): boolean {
    return this.owns(photo) || (photo.privacy.isPublic && (this.signedIn || photo.safetyLevel === 1));
  }

  /** Someone else's photo gets the same error as one that does not exist. */
  ownPhoto(code = 1, id = this.args.photo_id): Photo {
    const photo = this.world.photos.get(id ?? '');
    if (!photo || !this.owns(photo)) throw this.error(code);
    return photo;
  }

  visiblePhoto(): Photo {
    const photo = this.world.photos.get(this.args.photo_id ?? '');
    if (!photo || !(this.canSee(photo) || this.args.secret === photo.secret)) throw this.error(1);
    return photo;
  }

  /** The member in `user_id`; the caller when it is `me` or left out. */
  member(code: number): Member {
    const id = this.args.user_id || 'me';
    const member = id === 'me' && this.signedIn ? ME : findMember(id);
    if (!member) throw this.error(code);
    return member;
  }

  /** A whole number in range, or undefined when the argument is left out. */
  integer(name: string, lowest: number, highest: number, code: number): number | undefined {
    const written = this.args[name];
    if (!written) return undefined;
    if (!/^\d+$/.test(written) || Number(written) < lowest || Number(written) > highest)
      throw this.error(code);
    return Number(written);
  }

  /** A comma-separated argument. Spaces are not trimmed: on Flickr they spoil the id. */
  ids(name: string): string[] {
    const written = this.args[name];
    return written ? [...new Set(written.split(','))] : [];
  }
}
