import { z } from 'zod';
import type { Member } from '../../shared/account';
import { PRIVACIES, type Privacy } from '../../shared/fields';
import { flag, id, list, maybeNumber, number, text, wrappedList } from './drift';
import { Methods } from './methods';

export interface UploadLimits {
  pro: boolean;
  /** How many photos and videos the account holds, and may hold. Null if Flickr does not say. */
  items: number | null;
  itemLimit: number | null;
  photoBytes: number | null;
  videoBytes: number | null;
}

const sizeLimit = z
  .object({ maxbytes: maybeNumber })
  .optional()
  .transform((limit) => limit?.maxbytes || null);
const statusSchema = z.object({
  user: z.object({
    ispro: flag,
    upload_count: maybeNumber,
    upload_limit: maybeNumber,
    filesize: sizeLimit,
    videosize: sizeLimit,
  }),
});

export class MemberMethods extends Methods {
  async identity(): Promise<Member> {
    const { user } = await this.ask(
      'test.login',
      {},
      z.object({ user: z.object({ id, username: text.default('') }) }),
    );
    return { nsid: user.id, name: user.username || user.id };
  }

  async limits(): Promise<UploadLimits> {
    const { user } = await this.ask('people.getUploadStatus', {}, statusSchema);
    return {
      pro: user.ispro,
      items: user.upload_count,
      itemLimit: !user.ispro && user.upload_limit && user.upload_limit > 0 ? user.upload_limit : null,
      photoBytes: user.filesize,
      videoBytes: user.videosize,
    };
  }

  async defaultPrivacy(): Promise<Privacy> {
    const { person } = await this.ask(
      'prefs.getPrivacy',
      {},
      z.object({ person: z.object({ privacy: number }) }),
    );
    return PRIVACIES[person.privacy - 1] ?? 'private';
  }

  /** Whether the member lets Flickr take a location from a file's EXIF. */
  async importsLocation(): Promise<boolean> {
    const { person } = await this.ask(
      'prefs.getGeoPerms',
      {},
      z.object({ person: z.object({ importgeoexif: flag }) }),
    );
    return person.importgeoexif;
  }

  /** Every tag of the account, in the spellings that were typed. */
  async rawTags(): Promise<string[]> {
    const schema = z.object({ who: z.object({ tags: wrappedList('tag', z.object({ raw: list(text) })) }) });
    const { who } = await this.ask('tags.getListUserRaw', {}, schema);
    return who.tags.flatMap(({ raw }) => raw);
  }
}
