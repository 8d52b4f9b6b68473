import { z } from 'zod';
import type { AccountState } from './account';
import type { Activity, UploadSummary } from './activity';
import { editSchema } from './edit';
import { exploreRequests } from './explore-contract';
import { libraryRequests } from './library-contract';
import { placeRequests, type PlaceEvents } from './place-contract';
import { id, ids, sortKey, takes, text, type Request } from './request';
import { settingsSchema, type Settings } from './settings';
import {
  filterSchema,
  viewSchema,
  workspaceSchema,
  type ImportProgress,
  type Listing,
  type Notice,
  type Overview,
  type SelectionSummary,
  type SyncStatus,
  type Tile,
  type Workspace,
} from './views';

export const linkSchema = z.discriminatedUnion('to', [
  z.object({ to: z.enum(['photo', 'album']), id }),
  z.object({ to: z.enum(['photostream', 'api-key', 'geo-privacy']) }),
]);
export type Link = z.infer<typeof linkSchema>;

export type SortKey = z.infer<typeof sortKey>;

/** State that the main process owns. The window gets each part at the start, and again when it changes. */
export interface State {
  account: AccountState;
  overview: Overview;
  /** Names of the steps that undo and redo would take, such as "Add tags". */
  history: { undo: string | null; redo: string | null };
  uploadSummary: UploadSummary;
  activity: Activity;
  importing: ImportProgress | null;
  settings: Settings;
  notices: Notice[];
  sync: SyncStatus;
}

/** Everything that the window can ask for. The main process validates arguments with these schemas. */
export const requests = {
  ...libraryRequests,
  ...placeRequests,
  ...exploreRequests,

  'app.start': takes({}).gives<{ state: State; workspace: Workspace; welcome: boolean }>(),
  /** The first-run screen has been seen. */
  'app.welcomed': takes({}),
  'app.saveWorkspace': takes({ workspace: workspaceSchema }),
  'app.changeSettings': takes({ changes: settingsSchema.partial() }),
  'app.dismissNotice': takes({ id }),
  /** Puts versions, counts and the end of the log on the clipboard. */
  'app.copyDiagnostics': takes({}),
  'app.openLink': takes({ link: linkSchema }),

  /** Checks the key with Flickr before keeping it. */
  'account.setKey': takes({ key: text, secret: text }),
  /** Opens Flickr's authorisation page in the browser. */
  'account.beginSignIn': takes({ flow: z.enum(['code', 'loopback']) }),
  'account.copySignInAddress': takes({}),
  /** Takes the code, or the whole address that the browser was sent to. */
  'account.finishSignIn': takes({ code: text }),
  'account.cancelSignIn': takes({}),
  /** Removes the token and the API key from the keychain. */
  'account.signOut': takes({}),
  /** Enters or leaves the demo, which has a library of its own. The window then reloads. */
  'account.setDemo': takes({ on: z.boolean() }),

  'import.choose': takes({ what: z.enum(['files', 'folder']) }),
  'import.cancel': takes({}),
  'import.dismiss': takes({}),

  'grid.list': takes({ view: viewSchema, filter: filterSchema }).gives<Listing>(),
  'grid.tiles': takes({ ids }).gives<Tile[]>(),

  /** The photos whose tiles are drawn. Pictures still being made for others are dropped, and answer 404. */
  'grid.showing': takes({ ids }),

  'photos.summary': takes({ ids }).gives<SelectionSummary>(),
  /** Successive edits with the same `gesture`, such as the keystrokes of one title, undo as one. */
  'photos.edit': takes({ ids, edit: editSchema, gesture: text.optional() }),
  /** Titles each photo from a pattern with {name}, {rank}, {date} or {camera}. Other text stays as it is. */
  'photos.title': takes({ ids, pattern: text, gesture: text.optional() }).gives<{ examples: string[] }>(),
  /** Uses the album with that title, or plans a new one. */
  'photos.addToAlbum': takes({ ids, title: text }),
  'photos.rate': takes({ ids, rating: z.number().int().min(-1).max(5) }),
  'photos.rotate': takes({ ids, degrees: z.literal([90, -90]) }),
  'photos.shiftDates': takes({ ids, seconds: z.number().int() }),
  /** Ranks the photos, in their present order, just before another one, or last. */
  'photos.move': takes({ ids, before: id.nullable() }),
  /** Sorts the given drafts among their own places, or all of them. */
  'photos.sort': takes({ ids: ids.nullable(), by: sortKey }),
  /** Takes photos off the list to upload. Their files, and anything on Flickr, stay. */
  'photos.remove': takes({ ids }),
  'tags.complete': takes({ prefix: text }).gives<string[]>(),
  /** Give the name of the step taken and the photos that it touched. */
  'history.undo': takes({}).gives<{ label: string; ids: number[] } | null>(),
  'history.redo': takes({}).gives<{ label: string; ids: number[] } | null>(),

  'upload.start': takes({}),
  'upload.pause': takes({}),
  /** Also ends a wait at once. */
  'upload.resume': takes({}),
  /** Photos that were not sent become drafts again, with their edits and rank. */
  'upload.cancel': takes({}),
  /** Null retries every failed photo. */
  'upload.retry': takes({ ids: ids.nullable() }),
  'upload.dismissReceipt': takes({}),
  /** Deletes the second copies from Flickr. Without the permission to, it starts a sign-in that asks for it. */
  'upload.removeTwins': takes({}),
};

export type RequestName = keyof typeof requests;
export type ArgsOf<Name extends RequestName> = z.infer<(typeof requests)[Name]['args']>;
export type ResultOf<Name extends RequestName> =
  (typeof requests)[Name] extends Request<z.ZodType, infer Result> ? Result : never;

export type MenuCommand =
  | 'undo'
  | 'redo'
  | 'select-all'
  | 'settings'
  | 'zoom-in'
  | 'zoom-out'
  | 'upload'
  | 'console'
  | 'find'
  | 'sync'
  | 'palette'
  | 'shortcuts'
  | 'diagnostics'
  | 'show-drafts'
  | 'show-photostream'
  | 'show-map'
  | 'show-explore';

export interface Events extends PlaceEvents {
  state: Partial<State>;
  /** These photos changed, or any may have if `ids` is null. With `listing`, so did order, membership or shape. */
  photos: { ids: number[] | null; listing: boolean };
  menu: MenuCommand;
}

/** A thrown error crosses IPC as mangled text, so failures travel as values. */
export type Outcome<T> = { ok: true; value: T } | { ok: false; message: string };

/** What the preload script gives the page, as `window.proofsheet`. */
export interface Bridge {
  platform: string;
  request<Name extends RequestName>(name: Name, args: ArgsOf<Name>): Promise<Outcome<ResultOf<Name>>>;
  /** Takes files that the user dropped. The page never handles a path. */
  importDropped(files: File[]): Promise<Outcome<undefined>>;
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
}
