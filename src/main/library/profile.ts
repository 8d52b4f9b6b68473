import type { Api } from '../flickr/api';
import { FlickrError } from '../flickr/errors';
import { allPages } from '../flickr/paging';
import type { Library } from './library';

/** For `catch`: a preference that Flickr will not tell keeps its last or its safest value. */
function ifRefused<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (error instanceof FlickrError && error.remedy === 'give-up') return fallback;
    throw error;
  };
}

/** Reads what decides how an upload goes. */
export async function refreshPreferences(api: Api, { profile }: Library, now: number): Promise<void> {
  const [defaultPrivacy, importsLocation, limits] = await Promise.all([
    api.member.defaultPrivacy().catch(ifRefused('private' as const)),
    api.member.importsLocation().catch(ifRefused(false)),
    api.member.limits().catch(ifRefused(profile.value.limits)),
  ]);
  profile.patch({ defaultPrivacy, importsLocation, limits, readAt: now });
}

/** Returns whether Flickr listed them all. */
export async function refreshAlbums(api: Api, library: Library): Promise<boolean> {
  const { items, complete } = await allPages((page) => api.albums.list(page));
  library.albums.merge(items);
  return complete;
}

export async function refreshTags(api: Api, { profile }: Library): Promise<void> {
  profile.patch({ tags: await api.member.rawTags().catch(ifRefused(profile.value.tags)) });
}

export async function refreshGroups(api: Api, { profile }: Library, nsid: string): Promise<void> {
  profile.patch({ groups: await api.sharing.groups(nsid).catch(ifRefused(profile.value.groups)) });
}
