import { z } from 'zod';
import { placeSchema, type Place } from './fields';
import { ids, takes, text } from './request';

/** Where photos are: a latitude and a longitude for each id, both NaN for a photo with no location. */
export interface Positions {
  ids: Uint32Array;
  degrees: Float64Array;
}

export interface Placed {
  placed: number;
  /** The town that typed text was taken to mean. */
  town: string | null;
  /** Why some photos stayed as they were. */
  refusal: string | null;
}

export interface NearestTown {
  town: string;
  region: string | null;
  country: string;
  metres: number;
}

export interface TownLabel extends Place {
  name: string;
}

/** A photo that is on Flickr with a location inside a private zone. */
export interface ExposedPhoto {
  id: number;
  title: string;
  zone: string;
}

export const matchOptionsSchema = z.object({
  /** For photos with no UTC offset of their own: a zone's name or an offset. Null takes the zone at the track. */
  zone: text.nullable(),
  /** Added to the camera's clock. */
  shiftSeconds: z.number().min(-1e9).max(1e9),
  /** The longest gap to interpolate across, and the furthest that a photo may be from the nearest point. */
  maxGapSeconds: z.number().min(0),
  /** Also move photos that have a location. */
  overwrite: z.boolean(),
});
export type MatchOptions = z.infer<typeof matchOptionsSchema>;

export interface LoadedTracks {
  /** Times are Unix milliseconds. */
  files: { name: string; points: number; first: number; last: number; warning: string | null }[];
  /** Why files of the latest drop could not be used. */
  problems: string[];
  /** Each segment, thinned for drawing, as latitude and longitude in turn. Longitudes run on past 180. */
  lines: Float64Array[];
}

export interface MatchPreview {
  matched: Positions;
  /** The photos that would stay as they are, by cause. The first few of each have a sentence of their own. */
  left: { cause: string; ids: Uint32Array; examples: { title: string; reason: string }[] }[];
  /** The zones assumed for photos with no offset, like "Europe/Paris (UTC+02:00)". */
  zones: string[];
}

const matching = {
  ids: z.custom<Uint32Array>((value) => value instanceof Uint32Array),
  options: matchOptionsSchema,
};

export const placeRequests = {
  /** Sets the location from typed text, or from the clipboard if that is null. */
  'photos.locate': takes({ ids, text: text.nullable() }).gives<Placed>(),
  'photos.place': takes({ ids, place: placeSchema }).gives<Placed>(),
  'photos.placeByTrack': takes(matching).gives<{ placed: number }>(),

  'places.suggest': takes({ text }).gives<string[]>(),
  'places.find': takes({ text }).gives<{ place: Place; town: string | null }>(),
  'places.nearest': takes({ place: placeSchema }).gives<NearestTown>(),
  'places.copy': takes({ place: placeSchema }),
  'places.exposed': takes({}).gives<ExposedPhoto[]>(),

  /** While on, `positions` events come: first every placed photo, then the ones that move. */
  'map.watch': takes({ on: z.boolean() }),
  /** The largest towns in a box, largest first. */
  'map.towns': takes({
    south: z.number(),
    west: z.number(),
    north: z.number(),
    east: z.number(),
  }).gives<TownLabel[]>(),
  /** The provider whose tiles are served, if any. */
  'map.provider': takes({}).gives<{ attribution: string } | null>(),
  /** Checks the address before keeping it. */
  'map.setProvider': takes({
    tiles: z.object({ url: text, attribution: text }).or(z.literal('default')).nullable(),
  }),
  /** The map has left this tile behind, so it is not fetched if it is still waiting. */
  'map.dropTile': takes({ z: z.number(), x: z.number(), y: z.number() }),

  'tracks.loaded': takes({}).gives<LoadedTracks | null>(),
  'tracks.choose': takes({}),
  'tracks.close': takes({}),
  'tracks.preview': takes(matching).gives<MatchPreview>(),
};

export interface PlaceEvents {
  positions: Positions;
  tracks: LoadedTracks | null;
}
