import { join } from 'node:path';
import { z } from 'zod';
import { systemClock } from '../system/clock';
import { systemDisk } from '../system/disk';
import { JsonFile } from '../system/json-file';
import type { Log } from '../system/log';

const habitsSchema = z.object({
  welcomed: z.boolean(),
  demo: z.boolean(),
  lastFolder: z.string().nullable(),
  frame: z
    .object({ x: z.number(), y: z.number(), width: z.number(), height: z.number(), maximised: z.boolean() })
    .nullable(),
});
type Remembered = z.infer<typeof habitsSchema>;

/** How the window was left. These are conveniences, so a failure to save them is no reason to stop anything. */
export class Habits {
  private constructor(private readonly file: JsonFile<Remembered>) {}

  static async open(home: string, log: Log): Promise<Habits> {
    const storage = { disk: systemDisk, clock: systemClock, report: (message: string) => log.write(message) };
    const none = { welcomed: false, demo: false, lastFolder: null, frame: null };
    return new Habits(
      await new JsonFile<Remembered>(storage, join(home, 'window.json'), habitsSchema, none).load(),
    );
  }

  get last(): Remembered {
    return this.file.data;
  }

  remember(changes: Partial<Remembered>): Promise<void> {
    return this.file.save({ ...this.last, ...changes }).catch(() => {});
  }

  settled(): Promise<void> {
    return this.file.settled();
  }
}
