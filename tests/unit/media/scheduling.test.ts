import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ExifTool } from '../../../src/main/media/exiftool/exiftool';
import { READY, type PictureJob } from '../../../src/main/media/helper/jobs';
import { HelperPool, IDLE_MS, PICTURE_LIMIT_MS } from '../../../src/main/media/helper/pool';
import { Pictures } from '../../../src/main/media/pictures/pictures';
import type { HelperProcess } from '../../../src/main/media/types';
import type { ImageSize, MediaFile } from '../../../src/shared/media';

// Without the disk, everything here happens in promise callbacks and on the fake clock.
vi.mock('../../../src/main/media/pictures/cache', () => ({
  DiskCache: class {
    get = async () => undefined;
    put = async () => {};
  },
}));
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());
const pass = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);

function setUp({ size = 1, starts = true } = {}) {
  const jobs: string[] = [];
  const helpers: { answer(message: unknown): void; exit(): void; killed: boolean }[] = [];
  const spawn = (): HelperProcess => {
    const helper = { answer: (_message: unknown) => {}, exit: () => {}, killed: false };
    helpers.push(helper);
    queueMicrotask(() => (starts ? helper.answer(READY) : helper.exit()));
    return {
      send: (job) => void jobs.push(String((job as PictureJob).source)),
      onMessage: (listener) => (helper.answer = listener),
      onExit: (listener) => (helper.exit = listener),
      kill: () => (helper.killed = true),
    };
  };
  const pool = new HelperPool(spawn, size);
  const pictures = new Pictures(pool, new ExifTool(1000), '', 0);
  return {
    jobs,
    helpers,
    pool,
    ask(path: string, imageSize: ImageSize = 'tile', signal?: AbortSignal) {
      const file = { path, size: 1, modified: 1, kind: 'photo', format: 'HEIC' } as MediaFile;
      return pictures.get(file, imageSize, 0, signal);
    },
    async finish(count = 1) {
      for (let n = 0; n < count; n++) {
        await pass();
        helpers.at(-1)!.answer({ status: 'done', bytes: new Uint8Array([0xff]) });
      }
      await pass();
    },
  };
}

test('previews and the large view come first, then the latest burst of tiles in its own order', async () => {
  const { ask, finish, jobs } = setUp();
  for (const name of ['running', 'old 1', 'old 2']) void ask(name);
  await pass(200);
  for (const name of ['new 1', 'new 2']) void ask(name);
  void ask('large', 'screen');
  void ask('preview', 'quick');
  await finish(7);
  expect(jobs).toEqual(['running', 'preview', 'large', 'new 1', 'new 2', 'old 1', 'old 2']);
});

test('an aborted request answers at once and is never decoded', async () => {
  const { ask, finish, jobs } = setUp();
  const abort = new AbortController();
  void ask('running');
  const gone = ask('scrolled away', 'tile', abort.signal);
  void ask('visible');
  await pass();
  abort.abort();
  expect(await gone).toBeNull();
  await finish(2);
  expect(jobs).toEqual(['running', 'visible']);
});

test('identical requests share work, which goes on while anyone waits', async () => {
  const { ask, finish, jobs } = setUp();
  const abort = new AbortController();
  void ask('running');
  const answers = Promise.all([ask('twice', 'tile', abort.signal), ask('twice')]);
  await pass();
  abort.abort();
  await finish(2);
  expect(await answers).toMatchObject([null, { contentType: 'image/jpeg' }]);
  expect(jobs).toEqual(['running', 'twice']);
});

test('a tile that scrolls away and back is made, ahead of older ones', async () => {
  const { ask, finish, jobs } = setUp();
  const abort = new AbortController();
  void ask('running');
  void ask('older');
  void ask('back', 'tile', abort.signal);
  await pass(200);
  abort.abort();
  const again = ask('back');
  await finish(3);
  expect(await again).not.toBeNull();
  expect(jobs).toEqual(['running', 'back', 'older']);
});

test.each(['crash', 'hang'])('a %s costs one picture, which is not tried again', async (fault) => {
  const { ask, finish, jobs, helpers } = setUp();
  const answers = Promise.all([ask('bad'), ask('good')]);
  await pass();
  if (fault === 'crash') helpers[0]!.exit();
  else await pass(PICTURE_LIMIT_MS);
  await finish();
  expect(await answers).toMatchObject([null, { contentType: 'image/jpeg' }]);
  expect(await ask('bad')).toBeNull();
  expect(jobs).toEqual(['bad', 'good']);
  expect(helpers.map(({ killed }) => killed)).toEqual([true, false]);
});

test('a helper that cannot start is not blamed on the photo, nor restarted for ever', async () => {
  const { ask, helpers } = setUp({ starts: false });
  expect([await ask('a'), await ask('a')]).toEqual([null, null]);
  await pass(60_000);
  expect(helpers).toHaveLength(2);
});

test('helpers start on demand, up to the size of the pool, and stop when idle', async () => {
  const { ask, finish, helpers, pool } = setUp({ size: 2 });
  expect(helpers).toEqual([]);
  void ask('a');
  await finish();
  await pass(IDLE_MS);
  expect(helpers).toMatchObject([{ killed: true }]);
  const answers = Promise.all(['b', 'c', 'd'].map((name) => ask(name)));
  await pass();
  expect(helpers).toHaveLength(3);
  pool.close();
  expect(await answers).toEqual([null, null, null]);
  expect(helpers.every(({ killed }) => killed)).toBe(true);
});
