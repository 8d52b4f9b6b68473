import { originalExtension } from './formats';
import { isCreativeCommons } from './licences';
import { ME, ownerOf } from './members';
import { privacyLevel } from './privacy';
import type { Photo } from './state';
import type { World } from './world';

export const SERVER = { server: '65535', farm: 66 };

export interface Size {
  label: string;
  /** The name in `url_` extras, which is not always the file's suffix. */
  extra: string;
  path: string;
  width: number;
  height: number;
}

const LADDER = [
  { label: 'Square', extra: 'sq', suffix: '_s', edge: 75, square: true },
  { label: 'Large Square', extra: 'q', suffix: '_q', edge: 150, square: true },
  { label: 'Thumbnail', extra: 't', suffix: '_t', edge: 100 },
  { label: 'Small', extra: 's', suffix: '_m', edge: 240 },
  { label: 'Small 320', extra: 'n', suffix: '_n', edge: 320 },
  { label: 'Small 400', extra: 'w', suffix: '_w', edge: 400 },
  { label: 'Medium', extra: 'm', suffix: '', edge: 500 },
  { label: 'Medium 640', extra: 'z', suffix: '_z', edge: 640 },
  { label: 'Medium 800', extra: 'c', suffix: '_c', edge: 800 },
  { label: 'Large', extra: 'l', suffix: '_b', edge: 1024 },
  { label: 'Large 1600', extra: 'h', suffix: '_h', edge: 1600 },
  { label: 'Large 2048', extra: 'k', suffix: '_k', edge: 2048 },
  { label: 'X-Large 3K', extra: '3k', suffix: '_3k', edge: 3072 },
  { label: 'X-Large 4K', extra: '4k', suffix: '_4k', edge: 4096 },
  { label: 'X-Large 5K', extra: '5k', suffix: '_5k', edge: 5120 },
  { label: 'X-Large 6K', extra: '6k', suffix: '_6k', edge: 6144 },
];
const LARGEST_ALWAYS_MADE = 500;
const LARGEST_WITH_SHARED_SECRET = 1024;

export function originalSize(photo: Photo): { width: number; height: number } {
  return { width: photo.file.width ?? 1500, height: photo.file.height ?? 1000 };
}

/** Free accounts lose everything above 1024 px, except for non-private Creative Commons items. */
export function offersOriginal(world: World, photo: Photo): boolean {
  if (world.behaviour.pro || photo.owner !== ME.nsid) return true;
  return isCreativeCommons(photo.license) && privacyLevel(photo.privacy) !== 5;
}

export function sizesOf(world: World, photo: Photo): Size[] {
  const original = originalSize(photo);
  const turned = photo.rotation % 180 === 0 ? original : { width: original.height, height: original.width };
  const longEdge = Math.max(original.width, original.height);
  const unrestricted = offersOriginal(world, photo);
  const largest = Math.max(LARGEST_ALWAYS_MADE, Math.min(longEdge, unrestricted ? Infinity : 1024));
  const stem = `/${SERVER.server}/${photo.id}_`;

  const sizes = LADDER.filter(({ edge }) => edge <= largest).map(({ label, extra, suffix, edge, square }) => {
    const secret = edge > LARGEST_WITH_SHARED_SECRET ? world.derive(photo.secret + suffix, 10) : photo.secret;
    const scaled = (length: number): number =>
      square ? edge : Math.max(1, Math.round(length * Math.min(1, edge / longEdge)));
    const path = `${stem}${secret}${suffix}.jpg`;
    return { label, extra, path, width: scaled(turned.width), height: scaled(turned.height) };
  });
  if (!unrestricted) return sizes;
  const path = `${stem}${photo.originalSecret}_o.${originalExtension(photo.file.format)}`;
  return [...sizes, { label: 'Original', extra: 'o', path, ...original }];
}

export function photoPagePath(photo: Photo): string {
  const owner = ownerOf(photo);
  return `/photos/${owner.pathAlias ?? owner.nsid}/${photo.id}/`;
}
