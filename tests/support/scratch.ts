import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startDemo, type DemoOptions } from '../../src/main/demo';

/** A folder that goes when the test ends. */
export async function scratchFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'proofsheet-test-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** A demo Flickr that stops when the test ends. */
export async function scratchDemo(options?: DemoOptions) {
  const demo = await startDemo(options);
  onTestFinished(() => demo.close());
  return demo;
}
