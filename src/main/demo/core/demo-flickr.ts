import { findMethod, runMethod } from '../methods/table';
import { answerOf, type Answer } from './answer';
import { changeBehaviour, type Behaviour } from './behaviour';
import { Credentials } from './credentials';
import { Faults } from './faults';
import { addGroupFixture, addPhotoFixture, type GroupFixture, type PhotoFixture } from './fixtures';
import { inspectPhoto, type DemoPhoto } from './inspect';
import { newestFirst } from './photos';
import { outcomeOf, RequestLog, type LoggedCall } from './request-log';
import { seedLibrary } from './seed';
import {
  emptyState,
  type Album,
  type Args,
  type Group,
  type Permission,
  type State,
  type UploadedFile,
} from './state';
import { acceptUpload, finishUpload, type UploadOptions } from './upload';
import { World, type WorldHooks } from './world';
import { toXml } from './xml';

export interface DemoFlickrOptions extends WorldHooks {
  /** Milliseconds since 1970. */
  now?: () => number;
  behaviour?: Partial<Behaviour>;
  seedLibrary?: boolean;
  /** Keys, tokens and photo secrets derive from this. */
  seed?: string;
  /** Carry on from an earlier `snapshot()`. */
  state?: State;
}

export interface CallOptions {
  /** What the caller's token allows; `none` is a caller with only the API key. Default `delete`. */
  perms?: Permission;
  /** Run it only this much later. The answer is then empty: it is meant to be lost. */
  afterMs?: number;
}

/**
 * Flickr without a transport: no sockets, files or timers. Anything that takes time is kept as pending
 * work and carried out when the injected clock is next seen to have passed it.
 */
export class DemoFlickr {
  readonly faults = new Faults();
  readonly log = new RequestLog();
  readonly credentials: Credentials;
  readonly #world: World;
  readonly #options: DemoFlickrOptions;

  constructor(options: DemoFlickrOptions = {}) {
    const { state, seed = 'demo', behaviour = {}, now = () => Date.now() } = options;
    this.#options = options;
    this.#world = new World(state ?? emptyState(seed), changeBehaviour({}, behaviour), now, options);
    this.credentials = new Credentials(this.#world);
    if (options.seedLibrary && !state) seedLibrary(this.#world);
  }

  /** The live state, brought up to the present. */
  get world(): World {
    this.#settle();
    return this.#world;
  }

  get behaviour(): Readonly<Behaviour> {
    return this.#world.behaviour;
  }

  setBehaviour(changes: Partial<Behaviour>): void {
    this.world.behaviour = changeBehaviour(this.behaviour, changes);
  }

  /** Calls an API method as the signed-in member. Fault rules do not apply. */
  call(method: string, args: Args = {}, options: CallOptions = {}): Answer {
    const answer = this.answerCall(method, args, options);
    const writes = findMethod(method)?.writes ?? false;
    const time = this.#world.now();
    this.log.add({
      kind: 'rest',
      method,
      args: { ...args },
      writes,
      time,
      via: 'direct',
      outcome: outcomeOf(answer),
    });
    return answer;
  }

  /** Uploads as the signed-in member and returns the XML. A synchronous upload is stored at once. */
  upload(fields: Args, file: UploadedFile | undefined, options: UploadOptions = {}): string {
    const answer = this.answerUpload(fields, file, options);
    const kind = options.replace ? 'replace' : 'upload';
    const time = this.#world.now();
    const args = { ...fields, filename: file?.name ?? '' };
    const transfer = { firstByteAt: time, lastByteAt: time, bytes: file?.size ?? 0 };
    this.log.add({
      kind,
      method: kind,
      args,
      writes: true,
      time,
      via: 'direct',
      outcome: outcomeOf(answer),
      ...transfer,
    });
    return toXml(answer);
  }

  /** `call` for a transport, which keeps its own log entry. */
  answerCall(method: string, args: Args, { perms = 'delete', afterMs = 0 }: CallOptions): Answer {
    const { world } = this;
    if (afterMs > 0)
      world.state.pending.push({ kind: 'call', dueAt: world.now() + afterMs, method, args, perms });
    const answer = answerOf(() => (afterMs > 0 ? undefined : runMethod(world, method, args, perms)));
    if (findMethod(method)?.writes) world.hooks.onChange?.();
    return answer;
  }

  /** `upload` for a transport, which keeps its own log entry. */
  answerUpload(fields: Args, file: UploadedFile | undefined, options: UploadOptions): Answer {
    const { world } = this;
    const answer = answerOf(() => acceptUpload(world, fields, file, options));
    if (answer.stat === 'ok') world.hooks.onChange?.();
    else if (file) world.release(file);
    return answer;
  }

  /** The member's photos, newest first, whatever the list lag. */
  photostream(): DemoPhoto[] {
    const { world } = this;
    return world.ownPhotos().sort(newestFirst(world)).map(inspectPhoto);
  }

  albums(): Album[] {
    return structuredClone(this.world.state.albums);
  }

  groups(): Group[] {
    return structuredClone(this.world.state.groups);
  }

  /** REST calls and uploads, oldest first. `log.all()` has the OAuth and image requests too. */
  calls(): LoggedCall[] {
    return this.log.all().filter(({ kind }) => kind !== 'oauth' && kind !== 'image');
  }

  /** Puts a generated photo on the account without a call, and returns its id. */
  addPhoto(fixture: PhotoFixture = {}): string {
    const { id } = addPhotoFixture(this.world, fixture);
    this.#world.hooks.onChange?.();
    return id;
  }

  addGroup(fixture: GroupFixture): string {
    const { id } = addGroupFixture(this.world, fixture);
    this.#world.hooks.onChange?.();
    return id;
  }

  revokeTokens(): void {
    this.credentials.revokeAll();
  }

  /** Back to how a new demo starts, with the same key and start token. Ids are never used twice. */
  reset(): void {
    const world = this.#world;
    for (const held of [...world.photos.values(), ...world.state.pending]) {
      if ('file' in held) world.release(held.file);
    }
    const { photos, tickets, ...empty } = emptyState(world.state.seed);
    world.state = { ...empty, counter: world.state.counter };
    world.photos.clear();
    world.tickets.clear();
    world.behaviour = changeBehaviour({}, this.#options.behaviour ?? {});
    this.credentials.revokeAll();
    this.credentials.restoreStartToken();
    this.faults.clear();
    this.log.clear();
    if (this.#options.seedLibrary) seedLibrary(world);
    world.hooks.onChange?.();
  }

  /** The state to save. It shares its records with the live state, so serialise it at once. */
  snapshot(): State {
    return this.#world.snapshot();
  }

  #settle(): void {
    const world = this.#world;
    const now = world.now();
    const due = world.state.pending.filter((work) => work.dueAt <= now);
    if (due.length === 0) return;
    world.state.pending = world.state.pending.filter((work) => work.dueAt > now);
    for (const work of due.sort((a, b) => a.dueAt - b.dueAt)) {
      world.asOf(work.dueAt, () => {
        if (work.kind === 'upload') finishUpload(world, work);
        else answerOf(() => runMethod(world, work.method, work.args, work.perms));
      });
    }
    world.hooks.onChange?.();
  }
}
