import { UserError } from '../../shared/errors';
import type {
  Attempt,
  ExplorePhoto,
  Profile,
  Results,
  Source,
  TagCount,
  Wish,
} from '../../shared/explore-contract';
import { hasCode } from '../flickr/errors';
import type { Page } from '../flickr/photo-schemas';
import { PublicMethods, type PublicPhoto } from '../flickr/public-methods';
import { Favourites, type WishBox } from './favourites';
import { withoutRepeats, type KeptLists, type List } from './kept-lists';
import { Obstacle, type Line } from './line';
import { findMember } from './members';
import type { Notes } from './notes';

/** Far more than anyone scrolls through, and still only some tens of megabytes. */
const MOST_SEEN = 20_000;

export interface ExplorerParts {
  line: Line;
  kept: KeptLists;
  notes: Notes;
  wishes: WishBox;
}

/** Other people's photos. The page can name only those that came through here. */
export class Explorer {
  private readonly seen = new Map<string, PublicPhoto>();
  private readonly favourites: Favourites;
  private fetching = new AbortController();

  constructor(private readonly parts: ExplorerParts) {
    this.favourites = new Favourites(parts.kept, parts.wishes);
    this.see(parts.kept.photos);
  }

  start(): { source: Source; tags: TagCount[] } {
    return { source: this.parts.kept.last, tags: this.parts.notes.tagCounts() };
  }

  visit(source: Source): Results | null {
    const { kept } = this.parts;
    this.fetching.abort();
    kept.visit(source);
    const list = source.kind === 'tagged' ? this.tagged(source) : kept.get(source);
    return list ? this.present(list) : null;
  }

  page(source: Source, page: number): Promise<Attempt<Results>> {
    this.fetching.abort();
    const { signal } = (this.fetching = new AbortController());
    return this.parts.line.attempt(async () => {
      if (source.kind === 'tagged') return this.present(this.tagged(source));
      const asked = this.favourites.beforeAsking();
      const { items, pages, total, profile = null } = await this.fetch(source, page, signal);
      signal.throwIfAborted();
      const nextPage = page < pages ? page + 1 : null;
      const fetched = { source, photos: withoutRepeats(items), total, nextPage, profile };
      const list = source.kind === 'favourites' ? this.favourites.reconcile(fetched, page, asked) : fetched;
      this.parts.kept.add(page, list);
      return this.present(list);
    });
  }

  details(id: string): Promise<Attempt<ExplorePhoto>> {
    const { line, kept } = this.parts;
    return line.attempt(async () => {
      const listed = this.known(id);
      const [asked, signedIn] = [this.favourites.beforeAsking(), line.signedIn];
      const { facts, favourite } = await new PublicMethods(line.personal, {})
        .details(id)
        .catch((error: unknown) => {
          throw hasCode(error, 1, 2)
            ? new UserError('This photo has been removed, or is no longer public.')
            : error;
        });
      const photo = { ...listed, facts: { ...listed.facts, ...facts } };
      if (signedIn && !asked.unsettled(id)) kept.markFavourites([id], favourite);
      this.see([photo]);
      kept.replace(photo);
      return this.show(photo);
    });
  }

  opened(id: string): Promise<number> {
    return this.parts.notes.countOpening(this.known(id).facts.id);
  }

  async tag(id: string, add: string[], remove: string[]): Promise<{ own: string[]; all: TagCount[] }> {
    const { notes } = this.parts;
    await notes.tag(this.known(id), add, remove);
    return { own: notes.tagsOf(id), all: notes.tagCounts() };
  }

  favourite(id: string, on: boolean): void {
    const photo = this.known(id);
    const { status, member } = this.parts.line.account.state;
    // With nobody signed in, there is no telling whose outbox the wish belongs in.
    if (status === 'no-key' || status === 'signed-out')
      throw new UserError('Sign in to change your favourites.');
    if (on && photo.facts.owner.nsid === member?.nsid)
      throw new UserError('Flickr does not let you add your own photo to your favourites.');
    this.favourites.set(photo, on);
  }

  wishesAfter(seen: number | null): Promise<{ revision: number; wishes: Record<string, Wish> }> {
    return this.favourites.wishesAfter(seen);
  }

  known(id: string): PublicPhoto {
    const photo = this.seen.get(id) ?? this.parts.notes.photo(id);
    if (!photo) throw new UserError('That photo is no longer in a list here. Refresh the list.');
    return photo;
  }

  private async fetch(
    source: Exclude<Source, { kind: 'tagged' }>,
    page: number,
    signal: AbortSignal,
  ): Promise<Page<PublicPhoto> & { profile?: Profile }> {
    const { line, kept } = this.parts;
    const anyone = new PublicMethods(line.anonymous, { signal });
    const member = new PublicMethods(line.personal, { signal });
    switch (source.kind) {
      case 'interesting':
        return anyone.interesting(source.date, page).catch((error: unknown) => {
          throw hasCode(error, 1)
            ? new UserError('Flickr has no interesting photos for that day. Try an earlier one.')
            : error;
        });
      case 'recent':
        return anyone.recent(page);
      case 'search':
        return anyone.search(source.by, source.words, page);
      // Some pools show only to the group's members.
      case 'group':
        return member.pool(source.id, page);
      case 'favourites':
        if (!line.signedIn) throw new Obstacle('sign-in', 'Sign in to see your favourites on Flickr.');
        return member.favourites(page);
      case 'member': {
        const known = page > 1 ? kept.get(source)?.profile : null;
        if (known) return anyone.photosOf(known.nsid, page);
        const { nsid, name } = await findMember(anyone, source.who);
        const [photos, groups] = await Promise.all([anyone.photosOf(nsid, page), anyone.groupsOf(nsid)]);
        return { ...photos, profile: { nsid, name, groups } };
      }
    }
  }

  private tagged(source: Source & { kind: 'tagged' }): List {
    const photos = this.parts.notes.tagged(source.tag).map((photo) => this.seen.get(photo.facts.id) ?? photo);
    return { source, photos, total: photos.length, nextPage: null, profile: null };
  }

  private present({ source, photos, total, nextPage, profile }: List): Results {
    this.see(photos);
    const all = photos.map((photo) => this.show(photo));
    const shown = source.kind === 'favourites' ? all.filter(({ favourite }) => favourite) : all;
    return { photos: shown, total: Math.max(0, total - (all.length - shown.length)), nextPage, profile };
  }

  private show({ facts }: PublicPhoto): ExplorePhoto {
    const { notes } = this.parts;
    return {
      ...facts,
      favourite: this.favourites.has(facts.id),
      privateTags: notes.tagsOf(facts.id),
      opened: notes.timesOpened(facts.id),
    };
  }

  private see(photos: PublicPhoto[]): void {
    for (const photo of photos) {
      this.seen.delete(photo.facts.id);
      this.seen.set(photo.facts.id, photo);
    }
    for (const oldest of this.seen.keys()) {
      if (this.seen.size <= MOST_SEEN) break;
      this.seen.delete(oldest);
    }
  }
}
