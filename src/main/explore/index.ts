import { join } from 'node:path';
import type { Account } from '../account/account';
import type { Budget } from '../flickr/budget';
import type { Hosts } from '../flickr/hosts';
import { ReflectionMethods } from '../flickr/reflection-methods';
import type { Storage } from '../system/json-file';
import { ApiConsole } from './console/api-console';
import { Catalogue } from './console/catalogue';
import { Explorer } from './explorer';
import type { WishBox } from './favourites';
import { KeptLists } from './kept-lists';
import { Line } from './line';
import { Notes } from './notes';

export { pictureOf } from './pictures';

export interface Services {
  console: ApiConsole;
  /** Results and favourites belong to an account, so they go in its library's folder. */
  explorer(libraryFolder: string, wishes: WishBox): Promise<Explorer>;
}

/** Private tags and counts go in `home`, so that signing in or out never hides them. */
export async function openServices(
  storage: Storage,
  home: string,
  { account, budget, hosts }: { account: Account; budget: Budget; hosts: Hosts },
): Promise<Services> {
  const folder = join(home, 'explore');
  const line = new Line(account, budget, storage.clock);
  const reflection = new ReflectionMethods(line.anonymous, {});
  const [notes, catalogue] = await Promise.all([
    Notes.open(storage, folder),
    Catalogue.open(storage, join(folder, 'methods.json'), hosts.api, reflection),
  ]);
  return {
    console: new ApiConsole(line, catalogue, storage.clock),
    async explorer(libraryFolder, wishes) {
      const kept = await KeptLists.open(storage, join(libraryFolder, 'explore.json'));
      return new Explorer({ line, kept, notes, wishes });
    },
  };
}
