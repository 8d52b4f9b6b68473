import { z } from 'zod';
import type { Permission } from './account';
import { takes, text } from './request';

const flickrId = z.string().regex(/^\w{1,40}$/);
const phrase = z.string().trim().min(1).max(1000);

/** A list of other people's photos. */
export const sourceSchema = z.discriminatedUnion('kind', [
  /** With no date, the latest day that Flickr has chosen for. */
  z.object({ kind: z.literal('interesting'), date: z.iso.date().nullable() }),
  z.object({ kind: z.literal('recent') }),
  z.object({ kind: z.literal('search'), by: z.enum(['text', 'tags']), words: phrase }),
  /** A screen name, an id, or the address of one of the member's pages. */
  z.object({ kind: z.literal('member'), who: phrase }),
  z.object({ kind: z.literal('group'), id: phrase, name: text }),
  z.object({ kind: z.literal('favourites') }),
  /** Photos with this private tag, or with any. */
  z.object({ kind: z.literal('tagged'), tag: phrase.nullable() }),
]);
export type Source = z.infer<typeof sourceSchema>;

export const profileSchema = z.object({
  nsid: z.string(),
  name: z.string(),
  groups: z.array(z.object({ id: z.string(), name: z.string() })),
});
export type Profile = z.infer<typeof profileSchema>;

/** What Flickr says of a photo. All of its text is plain. */
export const photoFactsSchema = z.object({
  id: z.string(),
  title: z.string(),
  description: z.string(),
  owner: z.object({ nsid: z.string(), name: z.string() }),
  tags: z.array(z.string()),
  license: z.number().nullable(),
  taken: z.string().nullable(),
  /** Unix seconds. */
  posted: z.number().nullable(),
  views: z.number().nullable(),
  video: z.boolean(),
  aspect: z.number().positive(),
});

export interface ExplorePhoto extends z.infer<typeof photoFactsSchema> {
  /** As last seen on Flickr, or as last asked for. */
  favourite: boolean;
  privateTags: string[];
  /** How often it was opened here. */
  opened: number;
}

export interface Results {
  photos: ExplorePhoto[];
  total: number;
  nextPage: number | null;
  /** Whose photos these are, on the first page of a member's. */
  profile: Profile | null;
}

export interface Trouble {
  /** `wait` is a rate limit. `refused` would be refused again; `failed` might pass. */
  kind: 'offline' | 'wait' | 'no-key' | 'sign-in' | 'refused' | 'failed';
  message: string;
  /** When a wait ends. */
  until: number | null;
}

export type Attempt<T> = { value: T; trouble: null } | { value: null; trouble: Trouble };

/** A change of favourite that Flickr has not agreed to yet. */
export interface Wish {
  on: boolean;
  refusal: string | null;
}

export interface TagCount {
  tag: string;
  photos: number;
}

export const methodInfoSchema = z.object({
  name: z.string(),
  description: z.string(),
  needsLogin: z.boolean(),
  needsSigning: z.boolean(),
  /** It takes only the old MD5 signature. */
  legacy: z.boolean(),
  permission: z.enum(['none', 'read', 'write', 'delete']),
  arguments: z.array(
    /** `supplied`: it is a credential, which the main process fills in. */
    z.object({ name: z.string(), optional: z.boolean(), supplied: z.boolean(), description: z.string() }),
  ),
  errors: z.array(z.object({ code: z.number(), message: z.string(), description: z.string() })),
});
export type MethodInfo = z.infer<typeof methodInfoSchema>;

export const methodName = z.string().regex(/^flickr(\.\w{1,60}){1,6}$/);
const consoleCallSchema = z.object({
  method: methodName,
  args: z.record(z.string().max(100), text),
  signing: z.enum(['key', 'oauth', 'legacy']),
  format: z.enum(['json', 'xml']),
});
export type ConsoleCall = z.infer<typeof consoleCallSchema>;
export type Signing = ConsoleCall['signing'];
export type AnswerFormat = ConsoleCall['format'];

export interface LegacyState {
  hasFrob: boolean;
  grant: { member: string; permission: string } | null;
  exchanged: boolean;
}

/** Secrets, tokens and image addresses are masked throughout. */
export interface ConsoleAnswer {
  kind: 'answer';
  status: number;
  milliseconds: number;
  body: string;
  /** Characters left off the end of a very long body. */
  omitted: number;
  baseString: string | null;
  error: { code: number | null; message: string } | null;
  legacy: LegacyState;
}

/** The call was not made, as it changes something or might. */
export interface ConsoleQuestion {
  kind: 'question';
  effect: Exclude<Permission, 'read'> | 'exchange' | 'unknown';
}

export const exploreRequests = {
  /** The list that was shown last, and the private tags. */
  'explore.start': takes({}).gives<{ source: Source; tags: TagCount[] }>(),
  /** Makes this the last list, and gives what is kept of it without asking Flickr. */
  'explore.visit': takes({ source: sourceSchema }).gives<Results | null>(),
  /** Abandons the page asked for before, if that is still on its way. */
  'explore.page': takes({ source: sourceSchema, page: z.number().int().positive() }).gives<
    Attempt<Results>
  >(),
  /** Counts one more opening, and gives the count. */
  'explore.opened': takes({ id: flickrId }).gives<number>(),
  /** The photo afresh, with its tags as they were typed. */
  'explore.details': takes({ id: flickrId }).gives<Attempt<ExplorePhoto>>(),
  'explore.tag': takes({ id: flickrId, add: z.array(phrase), remove: z.array(phrase) }).gives<{
    own: string[];
    all: TagCount[];
  }>(),
  'explore.favourite': takes({ id: flickrId, on: z.boolean() }),
  /** Answers once the wishes are no longer those of revision `seen`. */
  'explore.wishes': takes({ seen: z.number().nullable() }).gives<{
    revision: number;
    wishes: Record<string, Wish>;
  }>(),
  'explore.openPage': takes({ id: flickrId }),

  /** Every method's name, and the details that are cached. */
  'console.methods': takes({}).gives<Attempt<{ names: string[]; known: MethodInfo[] }>>(),
  /** Null for a method that Flickr lists but does not describe. */
  'console.describe': takes({ method: methodName }).gives<Attempt<MethodInfo | null>>(),
  'console.call': takes({ call: consoleCallSchema, confirmed: z.boolean() }).gives<
    Attempt<ConsoleAnswer | ConsoleQuestion>
  >(),
  'console.legacyState': takes({}).gives<LegacyState>(),
  /** Opens the old login page in the browser. */
  'console.legacyLogin': takes({
    flow: z.enum(['frob', 'mini']),
    permission: z.enum(['read', 'write', 'delete']),
  }),
  'console.legacyForget': takes({}).gives<LegacyState>(),
};
