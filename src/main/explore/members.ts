import type { Member } from '../../shared/account';
import { UserError } from '../../shared/errors';
import { nullOnCode } from '../flickr/errors';
import { FLICKR_HOSTS } from '../flickr/hosts';
import type { PublicMethods } from '../flickr/public-methods';

const NSID = /^\d+@N\d+$/i;
const ADDRESS = /^(https?:\/\/|([\w-]+\.)*flickr\.com\/|flic\.kr\/)/i;
const NOT_FOUND_OR_DELETED = nullOnCode(1, 5);

/** Finds a member from whatever the user has: a screen name, an id, or the address of any of their pages. */
export async function findMember(flickr: PublicMethods, typed: string): Promise<Member> {
  const member = await lookUp(flickr, typed);
  if (member) return member;
  throw new UserError(`Flickr knows no member called “${typed}”. Try the address of their photostream.`);
}

async function lookUp(flickr: PublicMethods, typed: string): Promise<Member | null> {
  const withPath = (name: string): Promise<Member | null> =>
    (NSID.test(name)
      ? flickr.memberWithId(name.toUpperCase())
      : flickr.memberAt(`${FLICKR_HOSTS.web}/photos/${name}/`)
    ).catch(NOT_FOUND_OR_DELETED);

  if (ADDRESS.test(typed)) {
    const name = /\/(?:photos|people)\/([^/?#\s]+)/.exec(typed)?.[1];
    if (name) return withPath(name.replace('%40', '@'));
    throw new UserError('That address names no member. A member’s looks like flickr.com/photos/name.');
  }
  if (NSID.test(typed)) return withPath(typed);
  const named = await flickr.memberNamed(typed).catch(NOT_FOUND_OR_DELETED);
  // The name in a member's address often differs from their screen name, and people know either.
  return named ?? (/^[\w-]+$/.test(typed) ? withPath(typed) : null);
}
