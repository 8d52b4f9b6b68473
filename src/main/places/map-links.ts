import { parseCoordinates } from '../../shared/coordinates';
import { UserError } from '../../shared/errors';
import type { Place } from '../../shared/fields';

const DEGREES = String.raw`[+-]?\d+(?:\.\d+)?`;
const PAIR = new RegExp(String.raw`^(?:loc:)?\s*(${DEGREES})\s*,\s*(${DEGREES})\s*(?:$|[,(;])`);
const GOOGLE_PIN = new RegExp(`!3d(${DEGREES})!4d(${DEGREES})`, 'g');
const GOOGLE_VIEW = new RegExp(`/@(${DEGREES}),(${DEGREES})`);
const OSM_VIEW = new RegExp(String.raw`map=[\d.]+/(${DEGREES})/(${DEGREES})`);
const PIN_PARAMETERS = ['coordinate', 'q', 'query', 'destination', 'daddr'];
const VIEW_PARAMETERS = ['ll', 'center', 'viewpoint', 'sll'];
const SHORT_LINK =
  /^(maps\.app\.goo\.gl|goo\.gl|g\.co|maps\.apple)\/|^(www\.)?(osm|openstreetmap)\.org\/go\//;

type Pair = (string | null | undefined)[] | null | undefined;

export function isLink(text: string): boolean {
  return /^(geo:|[a-z]+:\/\/|([a-z\d-]+\.)+[a-z]{2,}\/)/i.test(text);
}

/** Reads a `geo:` URI or a map's address. Nothing is fetched. A marked point wins over the middle of the view. */
export function parseLink(text: string): Place {
  if (/^geo:/i.test(text)) return parseGeoUri(text);
  const address = text.includes('://') ? text : `https://${text}`;
  if (!URL.canParse(address)) throw new UserError('That link is not a whole web address.');
  const { host, pathname, hash, searchParams: query } = new URL(address);
  const path = decode(pathname);
  const inParameter = (name: string): Pair => PAIR.exec(query.get(name) ?? '')?.slice(1);
  const place = firstPlace([
    [query.get('mlat'), query.get('mlon')],
    [...path.matchAll(GOOGLE_PIN)].at(-1)?.slice(1),
    ...PIN_PARAMETERS.map(inParameter),
    PAIR.exec(/\/(?:place|search)\/([^/]+)/.exec(path)?.[1]?.replaceAll('+', ' ') ?? '')?.slice(1),
    ...VIEW_PARAMETERS.map(inParameter),
    GOOGLE_VIEW.exec(path)?.slice(1),
    OSM_VIEW.exec(hash)?.slice(1),
    [query.get('lat'), query.get('lon')],
  ]);
  if (place) return place;
  throw new UserError(
    SHORT_LINK.test(host + pathname)
      ? 'A shortened link holds no coordinates. Open it in a browser, and copy the full address from there.'
      : 'That link holds no coordinates. Drop a pin on that map, and copy its coordinates or its address.',
  );
}

function parseGeoUri(text: string): Place {
  const [path = '', query] = text.slice('geo:'.length).split('?');
  const system = /;crs=([^;]+)/i.exec(path)?.[1];
  if (system && system.toLowerCase() !== 'wgs84')
    throw new UserError(`That geo: link is in the system “${system}”, and only WGS 84 can be read.`);
  // Android writes geo:0,0?q=latitude,longitude(label).
  const place = firstPlace(
    [new URLSearchParams(query).get('q') ?? '', decode(path)].map((part) => PAIR.exec(part)?.slice(1)),
  );
  if (!place)
    throw new UserError('That geo: link holds no coordinates. It should look like geo:48.8584,2.2945.');
  return place;
}

function firstPlace(pairs: Pair[]): Place | undefined {
  const pair = pairs.find((each) => each?.[0] && each[1]);
  return pair ? parseCoordinates(`${pair[0]}; ${pair[1]}`) : undefined;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
