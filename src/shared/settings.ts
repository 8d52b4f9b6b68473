import { z } from 'zod';
import { placeSchema, valuesSchema } from './fields';

export const presetSchema = valuesSchema
  .pick({ license: true, privacy: true })
  .partial()
  .extend({ name: z.string().trim().min(1), tags: z.array(z.string()) });
export type Preset = z.infer<typeof presetSchema>;

const namedPlaceSchema = placeSchema.extend({ name: z.string() });
/** A circle, with its radius in metres, inside which photos go up with no location. */
export const zoneSchema = namedPlaceSchema.extend({ radius: z.number().positive() });
export type Zone = z.infer<typeof zoneSchema>;

export const settingsSchema = z.object({
  /** Mark each upload with a machine tag that holds a hash of the file. */
  hashTags: z.boolean(),
  /** Bytes a second over all uploads. */
  bandwidthCap: z.number().min(10_000).nullable(),
  /** Send photos with no location, in the calls or in the file. */
  withholdLocation: z.boolean(),
  /** Downsize photos whose long edge has more pixels. */
  maxEdge: z.number().int().min(320).nullable(),
  presets: z.array(presetSchema),
  savedPlaces: z.array(namedPlaceSchema),
  zones: z.array(zoneSchema),
  /** Street tiles: an address with {z}, {x} and {y}, and its credit. Null is the bundled outline map alone. */
  tiles: z.object({ url: z.string(), attribution: z.string() }).nullable(),
});
export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  hashTags: true,
  bandwidthCap: null,
  withholdLocation: false,
  maxEdge: null,
  presets: [],
  savedPlaces: [],
  zones: [],
  tiles: {
    url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
    attribution: '© OpenStreetMap contributors',
  },
};
