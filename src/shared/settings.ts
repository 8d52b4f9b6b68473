import { z } from 'zod';
import { valuesSchema } from './fields';

export const presetSchema = valuesSchema
  .pick({ license: true, privacy: true })
  .partial()
  .extend({ name: z.string().trim().min(1), tags: z.array(z.string()) });
export type Preset = z.infer<typeof presetSchema>;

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
});
export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  hashTags: true,
  bandwidthCap: null,
  withholdLocation: false,
  maxEdge: null,
  presets: [],
};
