// What goes into the desktop app, as electron-builder's patterns. It adds the runtime packages itself.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectPath } from '../lib/project.js';

const UNUSED_IN_PACKAGES = [
  '**/*.{map,ts,mts,cts,md,markdown,pod,h,gyp,gypi}',
  '**/{test,tests,docs,example,examples,benchmark,.github}',
  // For the commands, and for compiling keytar.
  '{commander,node-addon-api}',
  '{zod,exifreader,sharp,@github/keytar}/src',
  'zod/{v3,mini,v4-mini,v4/mini}',
  'zod/**/*.cjs',
  'fast-xml-parser/src/{cli,v6}',
  '{exifreader/bin,sharp/install,@github/keytar/build,@github/keytar/script}',
  // Three more builds of the one decoder.
  'libheif-js/{libheif,libheif-wasm/libheif.*,libheif-wasm/*.mjs}',
  'exiftool-vendored.pl/{patches,bin/!(exiftool|lib)}',
  // ExifTool's translations and its own list of towns.
  'exiftool-vendored.*/**/Image/ExifTool/{Lang,Geolocation.dat}',
];

/**
 * @param {string} folder of built chunks, which name each other by file name
 * @param {string} entry
 * @returns {string[]} the chunks that the entry can come to load or start
 */
export function reachableChunks(folder, entry) {
  const all = readdirSync(folder);
  const reached = new Set([entry]);
  for (const chunk of reached) {
    const code = readFileSync(join(folder, chunk), 'utf8');
    for (const name of all) if (code.includes(name)) reached.add(name);
  }
  return [...reached];
}

/**
 * @param {string} platform
 * @param {string} arch
 */
export function appFiles(platform, arch) {
  const otherBinaries = [
    `@github/keytar/prebuilds/!(${platform}-${arch})`,
    // Inside Electron on Linux only the WebAssembly sharp is safe, and elsewhere it is never loaded.
    ...(platform === 'linux' ? ['@img/sharp-{linux,libvips}*'] : ['@img/sharp-wasm32', '@emnapi']),
  ];
  return [
    ...reachableChunks(projectPath('out', 'main'), 'index.js').map((chunk) => `out/main/${chunk}`),
    'out/{preload,renderer}/**',
    'out/THIRD-PARTY-NOTICES.txt',
    'resources/**',
    '!resources/{icon.svg,**/*.md}',
    ...[...UNUSED_IN_PACKAGES, ...otherBinaries].map((pattern) => `!**/node_modules/${pattern}{,/**}`),
  ];
}

/** What another program or the system's loader reads, and the LGPL libraries, which must be replaceable. */
export const OUTSIDE_THE_ARCHIVE = [
  'out/THIRD-PARTY-NOTICES.txt',
  '**/node_modules/{exiftool-vendored.*,@img/sharp-*,libheif-js}/**',
  '**/*.node',
];
