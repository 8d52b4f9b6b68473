import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { openConnection } from '../../../src/main/app/connection';
import { openServices } from '../../../src/main/explore';
import { systemClock } from '../../../src/main/system/clock';
import { systemDisk, type Disk } from '../../../src/main/system/disk';
import { Emitter } from '../../../src/main/system/emitter';
import type { Attempt, Source, Wish } from '../../../src/shared/explore-contract';
import { demoEnv } from '../../support/demo';
import { scratchDemo, scratchFolder } from '../../support/scratch';

export const GALLERY = '10000002@N00';

export function valueOf<T>({ value, trouble }: Attempt<T>): T {
  expect(trouble).toBeNull();
  return value as T;
}

/** The services against a demo server. Their files are held in memory, and `start` again is a restart. */
export async function world({ seedLibrary = true } = {}) {
  const [demo, home] = await Promise.all([scratchDemo({ seedLibrary }), scratchFolder()]);
  const files = new Map<string, string>();
  const machine = { ahead: 0, diskFull: false };
  const disk: Disk = {
    ...systemDisk,
    read: async (path) => files.get(path) ?? null,
    async write(path, text) {
      if (machine.diskFull) throw new Error('no space left');
      files.set(path, text);
    },
  };
  const clock = { ...systemClock, now: () => Date.now() + machine.ahead };
  const storage = { disk, clock, report: (message: string) => expect.fail(message) };
  const outbox = { wishes: {} as Record<string, Wish>, changed: new Emitter() };
  const setWishes = (wishes: Record<string, Wish>) => {
    outbox.wishes = wishes;
    outbox.changed.emit();
  };

  async function start(env: Record<string, string> = demoEnv(demo)) {
    await new Promise(setImmediate);
    const connection = await openConnection(storage, { home, env });
    onTestFinished(() => connection.close());
    const services = await openServices(storage, home, connection);
    const explorer = await services.explorer(join(home, 'library'), {
      pending: () => outbox.wishes,
      add: (id, on) => setWishes({ ...outbox.wishes, [id]: { on, refusal: null } }),
      changed: outbox.changed,
    });
    const list = async (source: Source, page = 1) => valueOf(await explorer.page(source, page));
    return { connection, explorer, console: services.console, list };
  }

  const called = (method: string) => demo.flickr.calls().filter((call) => call.method === `flickr.${method}`);
  return { demo, files, machine, setWishes, start, called, keyOnly: demoEnv(demo, { signedIn: false }) };
}
