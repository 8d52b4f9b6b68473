import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';

/** Real photos and recorded answers keep their own licences, so they live beside the project. */
export const sharedPath = (path: string) =>
  fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

/** A suite that reads `../shared/<folder>`. It is skipped, saying so, when the folder is absent. */
export function describeWithShared(folder: string, name: string, body: () => void) {
  if (existsSync(sharedPath(folder))) return describe(name, body);
  console.warn(`Skipping "${name}": ../shared/${folder} is absent.`);
  describe(name, (test) => test.skip(`needs ../shared/${folder}`));
}
