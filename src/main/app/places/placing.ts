import { roundDegrees } from '../../../shared/coordinates';
import type { Place } from '../../../shared/fields';
import { count } from '../../../shared/format';
import type { ExposedPhoto, Placed } from '../../../shared/place-contract';
import type { Zone } from '../../../shared/settings';
import { zoneAt } from '../../../shared/zones';
import type { Change } from '../../library/changes';
import type { Library } from '../../library/library';
import { fieldsOf, type Photo } from '../../library/photo';
import type { Located } from '../../places/location-text';
import type { Desk } from '../desk';

const CITY_ACCURACY = 11;
const STREET_ACCURACY = 16;

/** An accuracy describes one position: a town's middle is good to the city, and an exact point to the street. */
export function moveTo(photo: Photo, { place, town }: Located): Omit<Change, 'id'> {
  const location: Place = { lat: roundDegrees(place.lat), lon: roundDegrees(place.lon) };
  if (town) return { edit: { location, accuracy: CITY_ACCURACY } };
  const isCoarse = (fieldsOf(photo).accuracy ?? STREET_ACCURACY) < STREET_ACCURACY;
  return { edit: isCoarse ? { location, accuracy: STREET_ACCURACY } : { location } };
}

/**
 * The private zone that keeps a photo from being given this place. A draft can have it, as it goes up without,
 * but a published photo's location is sent at once. That includes an upload command that is run again.
 */
export function forbiddingZone({ outbox }: Desk, photo: Photo, place: Place): Zone | undefined {
  return photo.remote ? zoneAt(outbox.rules.settings.zones, place) : undefined;
}

/** Gives how many were placed, and a sentence about any that were not. */
export function placePhotos(desk: Desk, ids: readonly number[], located: Located): Placed {
  const photos = desk.library.some(ids);
  const allowed = photos.filter((photo) => !forbiddingZone(desk, photo, located.place)).map(({ id }) => id);
  desk.editor.each('Change location', allowed, (photo) => moveTo(photo, located));
  const kept = photos.length - allowed.length;
  const zone = zoneAt(desk.outbox.rules.settings.zones, located.place);
  const refusal =
    zone && kept > 0
      ? `That is inside the private zone “${zone.name}”, so ${count(kept, 'photo')} on Flickr did not get it.`
      : null;
  return { placed: allowed.length, town: located.town, refusal };
}

export function exposedPhotos(library: Library, zones: readonly Zone[]): ExposedPhoto[] {
  if (zones.length === 0) return [];
  return [...library.all()].flatMap((photo) => {
    if (!photo.remote) return [];
    const { title, location } = fieldsOf(photo);
    const zone = zoneAt(zones, location);
    return zone ? [{ id: photo.id, title, zone: zone.name }] : [];
  });
}
