import { parseDateFilter, wallClock } from '../core/dates';
import { hasAged, newestFirst } from '../core/photos';
import { privacyLevel } from '../core/privacy';
import type { Photo } from '../core/state';
import type { Call } from './call';

export const DATE_FILTERS = 'min_upload_date? max_upload_date? min_taken_date? max_taken_date?';

export type PhotoTest = (photo: Photo) => boolean;

/** What the caller may see and the lists have caught up with, in photostream order. */
export function listed(call: Call, wanted: PhotoTest, lagMs = call.world.behaviour.listLagMs): Photo[] {
  const { world } = call;
  return [...world.photos.values()]
    .filter((photo) => call.canSee(photo) && hasAged(world, photo, lagMs) && wanted(photo))
    .sort(newestFirst(world));
}

export function allOf(...tests: PhotoTest[]): PhotoTest {
  return (photo) => tests.every((test) => test(photo));
}

/** Dates (both bounds inclusive), privacy, media and content type. */
export function commonFilters(call: Call): PhotoTest {
  const { args } = call;
  const minPosted = parseDateFilter(args.min_upload_date) ?? -Infinity;
  const maxPosted = parseDateFilter(args.max_upload_date) ?? Infinity;
  const minTaken = takenBound(args.min_taken_date) ?? '0';
  const maxTaken = takenBound(args.max_taken_date) ?? ':';
  const contentTypes = call.ids('content_types');
  return allOf(
    ({ posted, taken }) =>
      posted >= minPosted && posted <= maxPosted && taken >= minTaken && taken <= maxTaken,
    (photo) =>
      !args.privacy_filter ||
      !call.owns(photo) ||
      privacyLevel(photo.privacy) === Number(args.privacy_filter),
    (photo) => !args.media || args.media === 'all' || args.media.startsWith(photo.media),
    // Written as 1-4, searched as 0-3.
    (photo) => contentTypes.length === 0 || contentTypes.includes(String(photo.contentType - 1)),
  );
}

export function safeSearch(call: Call): PhotoTest {
  const level = Number(call.args.safe_search) || call.world.behaviour.defaultSafeSearch;
  return (photo) => photo.safetyLevel <= level;
}

function takenBound(written: string | undefined): string | undefined {
  const seconds = parseDateFilter(written);
  return seconds === undefined ? undefined : wallClock(seconds);
}
