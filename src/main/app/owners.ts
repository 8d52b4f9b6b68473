import { join } from 'node:path';
import { z } from 'zod';
import type { Member } from '../../shared/account';
import { JsonFile, type Storage } from '../system/json-file';

const ownersSchema = z.object({
  current: z.number().int(),
  /** A library has no owner until the first sign-in. */
  libraries: z.array(
    z.object({
      number: z.number().int(),
      owner: z.object({ nsid: z.string(), name: z.string() }).nullable(),
    }),
  ),
  signedOutAt: z.number().nullable(),
});
type OwnersData = z.infer<typeof ownersSchema>;

export interface LibraryEntry {
  folder: string;
  owner: Member | null;
}

/** Which library belongs to which Flickr account, and which one is open. */
export class Owners {
  private constructor(
    private readonly storage: Storage,
    private readonly home: string,
    private readonly file: JsonFile<OwnersData>,
  ) {}

  static async open(storage: Storage, home: string): Promise<Owners> {
    const file = await new JsonFile<OwnersData>(storage, join(home, 'accounts.json'), ownersSchema, {
      current: 0,
      libraries: [],
      signedOutAt: null,
    }).load();
    const owners = new Owners(storage, home, file);
    if (file.data.libraries.length === 0) await owners.add(null);
    return owners;
  }

  get current(): LibraryEntry {
    const { current, libraries } = this.file.data;
    return {
      folder: join(this.home, 'libraries', String(current)),
      owner: libraries.find(({ number }) => number === current)?.owner ?? null,
    };
  }

  get signedOutAt(): number | null {
    return this.file.data.signedOutAt;
  }

  noteSignOut(): Promise<void> {
    return this.file.save({ ...this.file.data, signedOutAt: this.storage.clock.now() });
  }

  /** Makes the member's library the current one. A member who has none gets the ownerless one, or a new one. */
  async turnTo(member: Member): Promise<void> {
    const { libraries, current, signedOutAt } = this.file.data;
    const theirs =
      libraries.find(({ owner }) => owner?.nsid === member.nsid) ?? libraries.find(({ owner }) => !owner);
    if (!theirs) return this.add(member);
    if (theirs.number === current && theirs.owner?.name === member.name && signedOutAt === null) return;
    const named = libraries.map((library) => (library === theirs ? { ...library, owner: member } : library));
    await this.file.save({ current: theirs.number, libraries: named, signedOutAt: null });
  }

  /** Skips the numbers of folders that this file has lost track of, as nobody knows whose they are. */
  private async add(owner: Member | null): Promise<void> {
    const { libraries } = this.file.data;
    const folders = (await this.storage.disk.list(join(this.home, 'libraries')))
      .map(Number)
      .filter(Number.isInteger);
    const number = Math.max(0, ...folders, ...libraries.map((library) => library.number)) + 1;
    await this.file.save({
      current: number,
      libraries: [...libraries, { number, owner }],
      signedOutAt: null,
    });
  }
}
