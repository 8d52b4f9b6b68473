import { z } from 'zod';
import type { Place, Privacy, ValueName, Values } from './fields';
import type { MediaFile, SkippedFile } from './media';

export const viewSchema = z.discriminatedUnion('kind', [
  /** Drafts and the current batch, by rank. Finished photos stay until their receipt is dismissed. */
  z.object({ kind: z.literal('drafts') }),
  /** What is on Flickr, newest first. */
  z.object({ kind: z.literal('published') }),
  z.object({ kind: z.literal('album'), id: z.number().int() }),
]);
export type View = z.infer<typeof viewSchema>;

export const filterSchema = z
  .object({ minRating: z.number().int().min(1).max(5), rejected: z.enum(['hide', 'only']) })
  .partial();
export type Filter = z.infer<typeof filterSchema>;

/** All that laying out a view takes. The rest is fetched for the tiles on screen. */
export interface Listing {
  ids: Uint32Array;
  /** Width over height, as shown. */
  aspects: Float32Array;
  /** How many photos the view has without its filter. */
  unfiltered: number;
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
  albums: { id: number; title: string; count: number; onFlickr: boolean }[];
  /** The tags of the drafts, most used first, then others of the library. */
  tags: { tag: string; count: number }[];
  /** Names of the steps that undo and redo would take, such as "Add tags". */
  undo: string | null;
  redo: string | null;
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
