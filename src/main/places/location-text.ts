import { looksLikeCoordinates, parseCoordinates } from '../../shared/coordinates';
import { UserError } from '../../shared/errors';
import type { Place } from '../../shared/fields';
import type { Settings } from '../../shared/settings';
import { isLink, parseLink } from './map-links';
import { fold } from './names/fold';
import { loadGazetteer } from './names/gazetteer';
import { findTown, labelOf, suggestTowns } from './names/search';

const SUGGESTIONS = 6;
const LONGEST_NAME = 200;
/** As suggestions write a town whose name is not enough. */
const NAME_WITH_COORDINATES = /^(.*\p{L}.*) \((-?[\d.]+, -?[\d.]+)\)$/u;

type SavedPlaces = Settings['savedPlaces'];

export interface Located {
  place: Place;
  /** The full name, if the place is the middle of a town. */
  town: string | null;
}

/** Reads whatever was typed or pasted as a location. Throws a message that names what is wrong. */
export async function readLocation(typed: string, saved: SavedPlaces): Promise<Located> {
  const text = tidy(typed);
  if (!text) throw new UserError('The location is empty.');
  if (isLink(text)) return { place: parseLink(text), town: null };
  const own = saved.find(({ name }) => name === text || (fold(name) && fold(name) === fold(text)));
  if (own) return { place: { lat: own.lat, lon: own.lon }, town: null };
  if (looksLikeCoordinates(text)) return { place: parseCoordinates(text), town: null };
  if (text.length > LONGEST_NAME) throw new UserError('That text is too long to be a location.');
  const [, name, coordinates] = NAME_WITH_COORDINATES.exec(text) ?? [];
  if (name && coordinates) return { place: parseCoordinates(coordinates), town: name };
  const town = findTown(await loadGazetteer(), text);
  return { place: { lat: town.lat, lon: town.lon }, town: labelOf(town) };
}

/** Saved places, then towns. */
export async function suggestLocations(typed: string, saved: SavedPlaces): Promise<string[]> {
  const text = tidy(typed);
  const own = saved.map(({ name }) => name).filter((name) => fold(name).startsWith(fold(text)));
  const isName = text && text.length <= LONGEST_NAME && !isLink(text) && !looksLikeCoordinates(text);
  const towns = isName ? suggestTowns(await loadGazetteer(), text, SUGGESTIONS) : [];
  return [...own, ...towns].slice(0, SUGGESTIONS);
}

/** Pasted text comes with invisible marks, line ends, and the quotes or brackets that were round it. */
function tidy(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^["“<](.*)["”>]$/, '$1');
}
