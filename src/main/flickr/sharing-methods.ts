import { decodeHTMLStrict } from 'entities';
import { z } from 'zod';
import { id, text, wrappedList } from './drift';
import { hasCode, nullOnCode } from './errors';
import { Methods } from './methods';

export interface Group {
  id: string;
  name: string;
}

export type PoolOutcome = 'added' | 'moderated' | 'throttled' | 'not-ready';

const POOL_OUTCOMES: [number[], PoolOutcome][] = [
  [[3], 'added'],
  [[6, 7], 'moderated'],
  [[5], 'throttled'],
  [[23], 'not-ready'],
];

// Group names are entity-encoded once more than other text.
const groupsSchema = z.object({
  groups: wrappedList(
    'group',
    z.object({ nsid: id, name: text.transform((name) => decodeHTMLStrict(name)) }),
  ),
});

/** Groups and favourites. Every write here is safe to repeat. */
export class SharingMethods extends Methods {
  async groups(nsid: string): Promise<Group[]> {
    const { groups } = await this.ask('people.getGroups', { user_id: nsid }, groupsSchema);
    return groups.map(({ nsid: id, name }) => ({ id, name }));
  }

  async addToGroup(groupId: string, photoId: string): Promise<PoolOutcome> {
    try {
      await this.tell('groups.pools.add', { group_id: groupId, photo_id: photoId });
      return 'added';
    } catch (error) {
      const outcome = POOL_OUTCOMES.find(([codes]) => hasCode(error, ...codes));
      if (!outcome) throw error;
      return outcome[1];
    }
  }

  async removeFromGroup(groupId: string, photoId: string): Promise<void> {
    await this.tell('groups.pools.remove', { group_id: groupId, photo_id: photoId }).catch(nullOnCode(1, 2));
  }

  async favourite(photoId: string, on: boolean): Promise<void> {
    if (on) await this.tell('favorites.add', { photo_id: photoId }).catch(nullOnCode(3));
    else await this.tell('favorites.remove', { photo_id: photoId }).catch(nullOnCode(1));
  }
}
