import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectPath, readJson } from '../lib/project.js';

const LICENCE_FILE = /^(licen[cs]e|copying|notice|copyrightnotice)([.-]|$)/i;
const RULE = '='.repeat(100);

const textOf = (...parts) => readFileSync(join(...parts), 'utf8').trim();
const ownText = (name) => textOf(projectPath('scripts', 'notices', name));
const section = (title, texts) => [`${RULE}\n${title}\n${RULE}`, ...texts].join('\n\n');

/**
 * Packages that wrap other people's work, whose terms their own licence file does not give.
 * @type {[RegExp, (folder: string) => string][]}
 */
const WRAPPED_WORK = [
  [/^libheif-js$/, (folder) => textOf(folder, 'libheif-wasm', 'LICENSE')],
  [
    /^@img\/sharp-(wasm32|libvips-|win32-)/,
    (folder) => `${textOf(folder, 'README.md')}\n\nVersions: ${textOf(folder, 'versions.json')}`,
  ],
  [
    /^exiftool-vendored\.pl$/,
    (folder) => /^Copyright [^]*?GPL\)\./m.exec(textOf(folder, 'bin', 'README'))[0],
  ],
];

/**
 * @param {string} moduleId a file that went into a bundle
 * @returns {string | undefined} the folder of its package, unless the file is ours
 */
export const packageFolderOf = (moduleId) =>
  /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/.][^/]*)\//.exec(moduleId.replaceAll('\\', '/'))?.[1];

/** @returns {string[]} the folders of the packages that are loaded at run time on this platform */
export function runtimePackages() {
  return Object.entries(readJson(projectPath('package-lock.json')).packages)
    .filter(([path, { dev }]) => path !== '' && !dev)
    .map(([path]) => projectPath(path))
    .filter((folder) => existsSync(join(folder, 'package.json')));
}

/** @param {string} folder */
function describePackage(folder) {
  const { name, version, license, author } = readJson(join(folder, 'package.json'));
  const texts = [
    ...readdirSync(folder)
      .filter((file) => LICENCE_FILE.test(file))
      .map((file) => textOf(folder, file)),
    ...WRAPPED_WORK.filter(([names]) => names.test(name)).map(([, read]) => read(folder)),
  ];
  if (texts.length === 0) {
    if (license !== 'MIT' && license !== 'ISC') {
      throw new Error(`${name} comes with no licence text. Add its terms in scripts/notices.`);
    }
    const holder = (author?.name ?? author ?? `the authors of ${name}`).replace(/\s*[<(].*/, '');
    texts.push(`Copyright (c) ${holder}`, ownText(`${license}.txt`));
  }
  return section(`${name} ${version}${license ? ` (${license})` : ''}`, texts);
}

/**
 * @param {Iterable<string>} folders of every package that is bundled or shipped
 * @returns {string}
 */
export function composeNotices(folders) {
  return `${[
    ownText('preamble.txt'),
    section('Proofsheet', [textOf(projectPath('LICENSE'))]),
    ...new Set([...folders].map(describePackage).sort()),
    section('The Artistic License, for ExifTool', [ownText('Artistic.txt')]),
  ].join('\n\n\n')}\n`;
}
