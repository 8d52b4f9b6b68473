import { UserError } from '../../shared/errors';

/** Origins, without a closing slash. */
export interface Hosts {
  api: string;
  upload: string;
  web: string;
  images: string;
}

export const FLICKR_HOSTS: Hosts = {
  api: 'https://api.flickr.com',
  upload: 'https://up.flickr.com',
  web: 'https://www.flickr.com',
  images: 'https://live.staticflickr.com',
};

/** Flickr's hosts, or one origin in place of them all. */
export function hostsFor(standIn: string | undefined): Hosts {
  if (!standIn) return FLICKR_HOSTS;
  const url = URL.canParse(standIn) ? new URL(standIn) : null;
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw new UserError(
      `PROOFSHEET_FLICKR_URL must be an address like http://127.0.0.1:8080, not “${standIn}”.`,
    );
  }
  if (url.protocol === 'http:' && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname)) {
    throw new UserError(
      'PROOFSHEET_FLICKR_URL may use plain HTTP only on loopback. Use https for any other host.',
    );
  }
  return { api: url.origin, upload: url.origin, web: url.origin, images: url.origin };
}

const segment = (text: string): string => encodeURIComponent(text).replace('%40', '@');

export const pages = {
  photostream: (hosts: Hosts, nsid: string): string => `${hosts.web}/photos/${segment(nsid)}/`,
  photo: (hosts: Hosts, nsid: string, id: string): string =>
    `${pages.photostream(hosts, nsid)}${segment(id)}/`,
  album: (hosts: Hosts, nsid: string, id: string): string =>
    `${pages.photostream(hosts, nsid)}sets/${segment(id)}/`,
  apiKey: (): string => `${FLICKR_HOSTS.web}/services/apps/create/apply/`,
  geoPrivacy: (hosts: Hosts): string => `${hosts.web}/account/geo/privacy/`,
};
