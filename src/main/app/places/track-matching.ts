import type { Place } from '../../../shared/fields';
import type { MatchPreview } from '../../../shared/place-contract';
import type { Editor } from '../../library/editor';
import { fieldsOf, type Photo } from '../../library/photo';
import { CAUSES, type Match, type Matcher } from '../../places/tracks/matcher';
import type { Desk } from '../desk';
import { forbiddingZone, moveTo } from './placing';
import { packPositions } from './positions';

const EXAMPLES = 20;

export interface Matching {
  places: Map<number, Place>;
  left: Map<keyof typeof CAUSES, { photo: Photo; reason: string }[]>;
  zones: string[];
}

export function matchPhotos(desk: Desk, matcher: Matcher, ids: Iterable<number>): Matching {
  const places: Matching['places'] = new Map();
  const left: Matching['left'] = new Map();
  for (const photo of desk.library.some(ids)) {
    const match = matchPhoto(desk, matcher, photo);
    if ('place' in match) places.set(photo.id, match.place);
    else if (left.has(match.cause)) left.get(match.cause)?.push({ photo, reason: match.reason });
    else left.set(match.cause, [{ photo, reason: match.reason }]);
  }
  return { places, left, zones: matcher.zones };
}

/** Goes by the date as the user sees it, so a corrected date counts. */
function matchPhoto(desk: Desk, matcher: Matcher, photo: Photo): Match {
  const { taken, location } = fieldsOf(photo);
  const match = matcher.match({ taken, location, offset: photo.local?.file.offset ?? null });
  const zone = 'place' in match && forbiddingZone(desk, photo, match.place);
  return zone ? { cause: 'private', reason: `It is on Flickr, and was taken inside “${zone.name}”.` } : match;
}

export function previewOf({ places, left, zones }: Matching): MatchPreview {
  return {
    matched: packPositions(places),
    left: [...left].map(([cause, photos]) => ({
      cause: CAUSES[cause],
      ids: Uint32Array.from(photos, ({ photo }) => photo.id),
      examples: photos
        .slice(0, EXAMPLES)
        .map(({ photo, reason }) => ({ title: fieldsOf(photo).title, reason })),
    })),
    zones,
  };
}

export function applyMatching(editor: Editor, { places }: Matching): void {
  editor.each('Place by track', [...places.keys()], (photo) => {
    const place = places.get(photo.id);
    return place ? moveTo(photo, { place, town: null }) : {};
  });
}
