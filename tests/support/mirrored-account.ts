import { expect } from 'vitest';
import type { Behaviour, PhotoFixture } from '../../src/main/demo';
import { fieldsOf } from '../../src/main/library/photo';
import { startApp, World } from './simulated-app';

/** An account that has photos already, and the simulated app beside it. Fixtures are given newest first. */
export async function accountWith(photos: number | PhotoFixture[], behaviour: Partial<Behaviour> = {}) {
  const world = new World(1, behaviour);
  const { clock, flickr } = world;
  const fixtures =
    typeof photos === 'number' ? Array.from({ length: photos }, (): PhotoFixture => ({})) : photos;
  const flickrIds = fixtures.map((fixture, n) =>
    flickr.addPhoto({ title: `p${n}`, posted: 1_700_000_000 - 60 * n, ...fixture }),
  );
  await clock.advance(3_600_000);

  const account = {
    world,
    clock,
    flickr,
    flickrIds,
    app: await clock.run(startApp(world)),
    /** Does something on flickr.com, a little later. */
    async elsewhere(method: string, args: Record<string, string>): Promise<any> {
      await clock.advance(5000);
      const answer = flickr.call(`flickr.${method}`, args);
      expect(answer.stat).toBe('ok');
      return answer;
    },
    async album(title: string, members: string[]): Promise<string> {
      const { photoset } = await account.elsewhere('photosets.create', {
        title,
        primary_photo_id: members[0]!,
      });
      await account.elsewhere('photosets.editPhotos', {
        photoset_id: photoset.id,
        primary_photo_id: members[0]!,
        photo_ids: members.join(),
      });
      return photoset.id;
    },
    async sync() {
      await clock.advance(5000);
      flickr.log.clear();
      return clock.run(account.app.syncer.run(world.nsid));
    },
    async settle() {
      expect(await clock.runUntil(() => !account.app.outbox.busy)).toBe(true);
      return account.app.outbox.activity;
    },
    async restart() {
      account.app.kill();
      account.app = await clock.run(startApp(world));
    },
    /** The library's id for the nth fixture. */
    id: (n: number) => account.app.library.withFlickrId(flickrIds[n]!)!.id,
    shown: (n: number) => fieldsOf(account.app.library.withFlickrId(flickrIds[n]!)!),
    held: (n: number) => flickr.photostream().find(({ id }) => id === flickrIds[n])!,
    writes: () =>
      flickr
        .calls()
        .filter(({ writes }) => writes)
        .map(({ method }) => method.replace('flickr.', '')),
  };
  return account;
}
