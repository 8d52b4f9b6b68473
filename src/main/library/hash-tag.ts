const PREFIX = 'proofsheet:hash=';

/** Matches every hash tag in a search. */
export const ANY_HASH_TAG = PREFIX;

/** The hash is lower-case hex, which Flickr's cleaning of tags leaves as it is. */
export function hashTag(hash: string): string {
  return PREFIX + hash;
}

export function isHashTag(tag: string): boolean {
  return tag.toLowerCase().startsWith(PREFIX);
}

export function hashIn(tags: readonly string[]): string | null {
  return tags.find(isHashTag)?.slice(PREFIX.length).toLowerCase() ?? null;
}
