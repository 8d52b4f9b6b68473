import { writeFileSync } from 'node:fs';
import { projectPath } from '../lib/project.js';
import { composeNotices, packageFolderOf, runtimePackages } from './notices.js';

// The main, preload and page builds run in turn in one process, and each adds to this.
const bundled = new Set();

/**
 * Writes the notices from what the bundler really read, so that they cannot go stale.
 * @returns {import('vite').Plugin}
 */
export function notices() {
  return {
    name: 'third-party-notices',
    apply: 'build',
    writeBundle() {
      for (const id of this.getModuleIds()) {
        const folder = packageFolderOf(id);
        if (folder) bundled.add(folder);
      }
      const text = composeNotices([...runtimePackages(), ...bundled]);
      writeFileSync(projectPath('out', 'THIRD-PARTY-NOTICES.txt'), text);
    },
  };
}
