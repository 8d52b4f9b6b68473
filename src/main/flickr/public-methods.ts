import { decodeHTMLStrict } from 'entities';
import { z } from 'zod';
import type { Member } from '../../shared/account';
import { photoFactsSchema, type Profile } from '../../shared/explore-contract';
import type { Args } from './client';
import { flag, id, list, maybeNumber, number, text, wrappedList } from './drift';
import { Methods } from './methods';
import type { Page } from './photo-schemas';
import { plainText } from './plain-text';

export const PAGE_SIZE = 100;
/** Later pages of a search only repeat earlier ones. */
const SEARCH_CAP = 4000;
const LONGEST_DESCRIPTION = 10_000;
const USUAL_ASPECT = 3 / 2;

/** By long edge. A size's name in the extras is not always its file's suffix. */
export const SIZES = [
  { edge: 320, extra: 'n', suffix: '_n' },
  { edge: 500, extra: 'm', suffix: '' },
  { edge: 640, extra: 'z', suffix: '_z' },
  { edge: 800, extra: 'c', suffix: '_c' },
  { edge: 1024, extra: 'l', suffix: '_b' },
  { edge: 1600, extra: 'h', suffix: '_h' },
  { edge: 2048, extra: 'k', suffix: '_k' },
] as const;

const EXTRAS = ['description,license,date_upload,date_taken,owner_name,tags,views,media']
  .concat(SIZES.map(({ extra }) => `url_${extra}`))
  .join();

export const publicPhotoSchema = z.object({
  facts: photoFactsSchema,
  server: z.string(),
  secret: z.string(),
  /** The secret of each size that exists, by long edge. Those above 1024 pixels have their own. */
  sizes: z.record(z.string(), z.string()),
});
export type PublicPhoto = z.infer<typeof publicPhotoSchema>;

export interface PhotoDetails {
  facts: Omit<PublicPhoto['facts'], 'aspect' | 'id'>;
  favourite: boolean;
}

const common = {
  title: text.default(''),
  description: text.default('').transform((html) => plainText(html.slice(0, LONGEST_DESCRIPTION))),
  license: maybeNumber,
  views: maybeNumber,
  media: text.default('photo'),
};

function dateTaken(date: string, unknown: boolean): string | null {
  return !unknown && /^[1-9]\d{3}-\d\d-\d\d \d\d:\d\d:\d\d$/.test(date) ? date : null;
}

/** Only the secret is taken from an address, so an answer cannot send the app to another host. */
function sizesIn(item: Record<string, unknown>): Pick<PublicPhoto, 'sizes'> & { aspect: number } {
  const sizes: PublicPhoto['sizes'] = {};
  let aspect = USUAL_ASPECT;
  for (const { edge, extra } of SIZES) {
    const secret = /\/\d+_([a-z\d]+)(_\w+)?\.jpg$/i.exec(String(item[`url_${extra}`]))?.[1];
    if (!secret) continue;
    sizes[edge] = secret;
    const ratio = Number(item[`width_${extra}`]) / Number(item[`height_${extra}`]);
    if (ratio > 0 && Number.isFinite(ratio)) aspect = ratio;
  }
  return { sizes, aspect };
}

const listedSchema = z
  .looseObject({
    ...common,
    id: id.pipe(z.string().regex(/^\w{1,40}$/)),
    owner: id,
    ownername: text.catch(''),
    server: text.default(''),
    secret: text.default(''),
    tags: text.default(''),
    dateupload: maybeNumber,
    datetaken: text.catch(''),
    datetakenunknown: flag,
  })
  .transform((item): PublicPhoto => {
    const { id, title, description, license, views, server, secret } = item;
    const { sizes, aspect } = sizesIn(item);
    const facts = {
      ...{ id, title, description, license, views, aspect },
      owner: { nsid: item.owner, name: item.ownername || item.owner },
      tags: [...new Set(item.tags.split(' ').filter(Boolean))],
      taken: dateTaken(item.datetaken, item.datetakenunknown),
      posted: item.dateupload,
      video: item.media === 'video',
    };
    return { facts, server, secret, sizes };
  });

// One odd photo among strangers' should not cost the whole page.
const pageSchema = z.object({
  photos: z.object({ pages: number, total: number, photo: list(listedSchema.nullable().catch(null)) }),
});

const detailsSchema = z.object({
  photo: z.object({
    ...common,
    isfavorite: flag,
    owner: z.object({ nsid: id, username: text.default('') }),
    dates: z.object({ posted: maybeNumber, taken: text.catch(''), takenunknown: flag }),
    tags: wrappedList('tag', z.object({ raw: text })),
  }),
});

const memberSchema = z
  .object({ id, username: text.default('') })
  .transform(({ id, username }): Member => ({ nsid: id, name: username || id }));

/** What there is to see of other people's photos. */
export class PublicMethods extends Methods {
  interesting(date: string | null, page: number): Promise<Page<PublicPhoto>> {
    return this.list('interestingness.getList', { date: date ?? undefined }, page);
  }

  recent(page: number): Promise<Page<PublicPhoto>> {
    return this.list('photos.getRecent', {}, page);
  }

  async search(by: 'text' | 'tags', words: string, page: number): Promise<Page<PublicPhoto>> {
    const args = by === 'text' ? { text: words, sort: 'relevance' } : { tags: words, tag_mode: 'all' };
    const found = await this.list('photos.search', args, page);
    return { ...found, pages: Math.min(found.pages, SEARCH_CAP / PAGE_SIZE) };
  }

  photosOf(nsid: string, page: number): Promise<Page<PublicPhoto>> {
    return this.list('people.getPublicPhotos', { user_id: nsid }, page);
  }

  pool(groupId: string, page: number): Promise<Page<PublicPhoto>> {
    return this.list('groups.pools.getPhotos', { group_id: groupId }, page);
  }

  /** Those of whoever signs the call. */
  favourites(page: number): Promise<Page<PublicPhoto>> {
    return this.list('favorites.getList', {}, page);
  }

  async details(photoId: string): Promise<PhotoDetails> {
    const { photo } = await this.ask('photos.getInfo', { photo_id: photoId }, detailsSchema);
    const { title, description, license, views, owner, dates } = photo;
    const facts = {
      ...{ title, description, license, views },
      owner: { nsid: owner.nsid, name: owner.username || owner.nsid },
      tags: [...new Set(photo.tags.map(({ raw }) => raw).filter(Boolean))],
      taken: dateTaken(dates.taken, dates.takenunknown),
      posted: dates.posted,
      video: photo.media === 'video',
    };
    return { facts, favourite: photo.isfavorite };
  }

  async memberNamed(username: string): Promise<Member> {
    return (await this.ask('people.findByUsername', { username }, z.object({ user: memberSchema }))).user;
  }

  async memberAt(url: string): Promise<Member> {
    return (await this.ask('urls.lookupUser', { url }, z.object({ user: memberSchema }))).user;
  }

  async memberWithId(nsid: string): Promise<Member> {
    return (await this.ask('people.getInfo', { user_id: nsid }, z.object({ person: memberSchema }))).person;
  }

  async groupsOf(nsid: string): Promise<Profile['groups']> {
    const schema = z.object({ groups: wrappedList('group', z.object({ nsid: id, name: text })) });
    const { groups } = await this.ask('people.getPublicGroups', { user_id: nsid }, schema);
    return groups.map(({ nsid, name }) => ({ id: nsid, name: decodeHTMLStrict(name) }));
  }

  private async list(method: string, args: Args, page: number): Promise<Page<PublicPhoto>> {
    const paged = { ...args, extras: EXTRAS, per_page: PAGE_SIZE, page };
    const { photo, pages, total } = (await this.ask(method, paged, pageSchema)).photos;
    return { items: photo.filter((item) => item !== null), pages, total };
  }
}
