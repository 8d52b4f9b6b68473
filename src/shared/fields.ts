import { z } from 'zod';

export const PRIVACIES = ['public', 'friends', 'family', 'friends-family', 'private'] as const;
export const SAFETY_LEVELS = ['safe', 'moderate', 'restricted'] as const;
export const CONTENT_TYPES = ['photo', 'screenshot', 'other'] as const;

/** Who may see a photo's location, among those who may see the photo. */
export const LOCATION_PRIVACIES = [
  'public',
  'contacts',
  'friends-family',
  'friends',
  'family',
  'private',
] as const;

export type LocationPrivacy = (typeof LOCATION_PRIVACIES)[number];
export type Privacy = (typeof PRIVACIES)[number];
export type SafetyLevel = (typeof SAFETY_LEVELS)[number];
export type ContentType = (typeof CONTENT_TYPES)[number];

export const placeSchema = z.object({
  lat: z.number().min(-90).max(90),
  lon: z.number().min(-180).max(180),
});
export type Place = z.infer<typeof placeSchema>;

/** Fields that hold one value. For the nullable settings, null leaves the choice to the Flickr account. */
export const valuesSchema = z.object({
  title: z.string(),
  /** Flickr's limited HTML, with entities decoded. */
  description: z.string(),
  location: placeSchema.nullable(),
  /** Flickr's scale, from 1 (world) through 11 (city) to 16 (street). */
  accuracy: z.number().int().min(1).max(16).nullable(),
  locationPrivacy: z.enum(LOCATION_PRIVACIES).nullable(),
  privacy: z.enum(PRIVACIES),
  license: z.number().int().min(0).nullable(),
  safety: z.enum(SAFETY_LEVELS).nullable(),
  contentType: z.enum(CONTENT_TYPES).nullable(),
  /** Hidden from public search. */
  hidden: z.boolean().nullable(),
  /** Wall-clock time, `YYYY-MM-DD HH:MM:SS`, in no zone. */
  taken: z
    .string()
    .regex(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/)
    .nullable(),
  /** Clockwise degrees, on top of the orientation that the file states. */
  rotation: z.literal([0, 90, 180, 270]),
});
export type Values = z.infer<typeof valuesSchema>;
export type ValueName = keyof Values;
export const VALUE_NAMES = Object.keys(valuesSchema.shape) as ValueName[];

/** Everything about a photo that Flickr holds and the user can edit. */
export const fieldsSchema = valuesSchema.extend({
  /** As typed. */
  tags: z.array(z.string()),
  /** Ids of the library's albums. */
  albums: z.array(z.number().int()),
});
export type Fields = z.infer<typeof fieldsSchema>;

export const BLANK_FIELDS: Fields = {
  title: '',
  description: '',
  location: null,
  accuracy: null,
  locationPrivacy: null,
  privacy: 'private',
  license: null,
  safety: null,
  contentType: null,
  hidden: null,
  taken: null,
  rotation: 0,
  tags: [],
  albums: [],
};

/** Flickr cuts coordinates to six decimals, so a difference in the sixth is no difference. */
export function samePlace(a: Place | null, b: Place | null): boolean {
  if (!a || !b) return a === b;
  return Math.abs(a.lat - b.lat) < 1.5e-6 && Math.abs(a.lon - b.lon) < 1.5e-6;
}

export function sameValue(name: ValueName, a: Values, b: Values): boolean {
  return name === 'location' ? samePlace(a.location, b.location) : a[name] === b[name];
}

const VIEWERS: Record<Privacy, readonly string[]> = {
  public: ['anyone', 'friends', 'family'],
  'friends-family': ['friends', 'family'],
  friends: ['friends'],
  family: ['family'],
  private: [],
};

/** Whether someone can see a photo under `privacy` who could not under `than`. */
export function isMorePublic(privacy: Privacy, than: Privacy): boolean {
  return VIEWERS[privacy].some((viewer) => !VIEWERS[than].includes(viewer));
}
