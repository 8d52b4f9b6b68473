import { looksLikeCoordinates, parseCoordinates } from '../../shared/coordinates';
import type { Edit } from '../../shared/edit';
import { parseTagList } from '../../shared/tags';
import { parseWallClock } from '../../shared/wall-clock';
import { request } from '../app/bridge';

export const ENTRY_NAMES = ['tags', 'location', 'album', 'taken'] as const;
export type EntryName = (typeof ENTRY_NAMES)[number];

interface EntryKind {
  /** The field shows a value of the photos. Otherwise it is a box that empties when it is applied. */
  showsValue: boolean;
  /** Throws at once if the text is not valid. Resolves to remarks on what had to change. */
  send(text: string, ids: number[]): Promise<string[]>;
}

async function sendEdit(ids: number[], edit: Edit, notes: string[] = []): Promise<string[]> {
  await request('photos.edit', { ids, edit });
  return notes;
}

export const ENTRY_KINDS: Record<EntryName, EntryKind> = {
  tags: {
    showsValue: false,
    send(text, ids) {
      const { tags, notes } = parseTagList(text);
      return tags.length > 0 ? sendEdit(ids, { addTags: tags }, notes) : Promise.resolve(notes);
    },
  },
  album: {
    showsValue: false,
    async send(text, ids) {
      if (text.trim()) await request('photos.addToAlbum', { ids, title: text.trim() });
      return [];
    },
  },
  location: {
    showsValue: true,
    send(text, ids) {
      if (!text.trim()) return sendEdit(ids, { location: null });
      // Names and links are for the main process to read, but bad coordinates can be refused at once.
      if (looksLikeCoordinates(text)) parseCoordinates(text);
      return request('photos.locate', { ids, text }).then(({ refusal }) => (refusal ? [refusal] : []));
    },
  },
  taken: {
    showsValue: true,
    send: (text, ids) => sendEdit(ids, { taken: text.trim() ? parseWallClock(text) : null }),
  },
};
