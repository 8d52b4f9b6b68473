import { z } from 'zod';
import { PRIVACIES, type Place, type Privacy, type ValueName, type Values } from './fields';
import type { MediaFile, SkippedFile } from './media';

const lackingSchema = z.enum(['tags', 'location', 'album']);

export const viewSchema = z.discriminatedUnion('kind', [
  /** Drafts and the current batch, by rank. Finished photos stay until their receipt is dismissed. */
  z.object({ kind: z.literal('drafts') }),
  /** What is on Flickr, newest first. */
  z.object({ kind: z.literal('published') }),
  z.object({ kind: z.literal('album'), id: z.number().int() }),
  /** Photos on Flickr that have no tags, no location or no album. */
  z.object({ kind: z.literal('lacking'), what: lackingSchema }),
  /** Photos on Flickr with a conflict, or a change that was refused. */
  z.object({ kind: z.literal('attention') }),
  /** Drafts, and then what is on Flickr. */
  z.object({ kind: z.literal('all') }),
]);
export type View = z.infer<typeof viewSchema>;

export const filterSchema = z
  .object({
    /** Words, and filters such as tag:cat. */
    query: z.string().max(1000),
    tag: z.string(),
    album: z.number().int(),
    /** Dates taken, inclusive: YYYY, YYYY-MM or YYYY-MM-DD. */
    from: z.string(),
    to: z.string(),
    privacy: z.enum(PRIVACIES),
    license: z.number().int(),
    media: z.enum(['photo', 'video']),
    lacking: lackingSchema,
    attention: z.boolean(),
    minRating: z.number().int().min(1).max(5),
    rejected: z.enum(['hide', 'only']),
    /** The date by which views of the photostream run, newest first. It is `posted` unless given. */
    order: z.enum(['posted', 'taken']),
  })
  .partial();
export type Filter = z.infer<typeof filterSchema>;

/** All that laying out a view takes. The rest is fetched for the tiles on screen. */
export interface Listing {
  ids: Uint32Array;
  /** Width over height, as shown. */
  aspects: Float32Array;
  /** How many photos the view has without its filter. */
  unfiltered: number;
  /** In a view that runs by date, where each month starts. `month` is YYYY-MM. */
  months: { month: string; index: number }[];
  /** A large library is still being read from disk, and a `photos` event will follow. */
  partial: boolean;
}

export type PhotoState =
  | 'draft'
  | 'queued'
  | 'sending'
  /** The answer to the upload was lost, and the photo is being looked for on Flickr. */
  | 'checking'
  /** Flickr has the file and is converting it. */
  | 'processing'
  /** On Flickr, with changes that are still to be sent or read back. */
  | 'finishing'
  | 'done'
  | 'failed'
  /** Flickr's value changed under a pending edit, and the user has to choose. */
  | 'conflict'
  /** Its file cannot be reached, as when a card was pulled. */
  | 'offline';

export interface Tile {
  id: number;
  title: string;
  state: PhotoState;
  /** Why it failed or is offline. */
  problem: string | null;
  video: boolean;
  /** The format that will be converted to JPEG for sending. */
  convertsFrom: string | null;
  hasLocation: boolean;
  /** The private zone that its location is in. */
  zone: string | null;
  privacy: Privacy;
  rating: number;
  tagCount: number;
  /** Changes when the picture does. */
  imageVersion: string;
}

/** When `mixed`, `value` is the first photo's. */
export interface Shared<T> {
  value: T;
  mixed: boolean;
}

export interface SelectionSummary {
  count: number;
  /** How many of them are on Flickr. */
  published: number;
  values: { [Name in ValueName]: Shared<Values[Name]> };
  rating: Shared<number>;
  /** How many have a location. */
  placed: number;
  tags: { tag: string; count: number }[];
  /** The largest number of tags on any of the photos, and how many one may have. */
  mostTags: number;
  tagLimit: number;
  albums: { id: number; title: string; count: number }[];
  /** The distinct problems, with how many photos have each. */
  problems: { message: string; count: number }[];
  /** How many photos have a conflict, and both sides of the first few, as text. */
  conflicts: {
    count: number;
    examples: { id: number; title: string; field: string; mine: string; theirs: string }[];
  };
  /** `waiting` is not sent yet, `moderated` awaits a moderator, and `throttled` waits for the group's limit. */
  groups: ({ id: string; name: string; count: number } & Record<
    'waiting' | 'moderated' | 'throttled',
    number
  >)[];
  /** For a single photo that has a file. */
  file: FileDetails | null;
}

export interface FileDetails extends Pick<
  MediaFile,
  'size' | 'format' | 'width' | 'height' | 'camera' | 'offset'
> {
  name: string;
  location: Place | null;
}

export interface Overview {
  drafts: number;
  published: number;
  albums: { id: number; title: string; count: number; onFlickr: boolean; problem: string | null }[];
  /** How many photos the `attention` view has. */
  attention: number;
  groups: { id: string; name: string }[];
  /** The tags of the drafts, most used first. */
  tags: { tag: string; count: number }[];
}

export interface SyncStatus {
  /** Null when no sync is running. */
  progress: { step: 'changes' | 'photos' | 'albums'; done: number; total: number } | null;
  /** Why the last one did not finish. */
  problem: string | null;
  finishedAt: number | null;
}

export interface ImportProgress {
  running: boolean;
  added: number;
  /** Files that were in the library already. */
  known: number;
  skipped: SkippedFile[];
}

/** Something that the user should know, shown until dismissed. */
export interface Notice {
  id: number;
  severity: 'info' | 'error';
  message: string;
}

/** Where the user was, with any text that was typed and not yet applied. */
export const workspaceSchema = z.object({
  view: viewSchema,
  rowHeight: z.number().min(40).max(1000),
  unfinished: z.object({ ids: z.array(z.number().int()), text: z.record(z.string(), z.string()) }).nullable(),
});
export type Workspace = z.infer<typeof workspaceSchema>;
