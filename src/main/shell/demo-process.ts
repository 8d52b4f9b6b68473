import { join } from 'node:path';
import { z } from 'zod';
import { UserError } from '../../shared/errors';
import type { DemoAccess } from '../app/connection';
import { SECOND } from '../system/clock';
import { spawnUtility } from './utility';

const GRACE = 3 * SECOND;

const accessSchema = z.object({
  url: z.string(),
  key: z.string(),
  secret: z.string(),
  token: z.string(),
  tokenSecret: z.string(),
});

export interface DemoProcess {
  access: DemoAccess;
  stop(): Promise<void>;
}

export async function startDemoProcess(dataFolder: string): Promise<DemoProcess> {
  const helper = spawnUtility(join(import.meta.dirname, 'demo-helper.js'), [dataFolder]);
  const exited = new Promise<void>((resolve) => helper.onExit(resolve));
  const first = await Promise.race([new Promise((resolve) => helper.onMessage(resolve)), exited]);
  const access = accessSchema.safeParse(first).data;
  if (!access) throw new UserError(`The demo could not start. If it keeps failing, delete ${dataFolder}.`);
  return {
    access,
    async stop() {
      const overdue = setTimeout(() => helper.kill(), GRACE);
      helper.send('stop');
      await exited;
      clearTimeout(overdue);
    },
  };
}
