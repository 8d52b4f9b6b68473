import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { REGISTRY_VERSION } from '../electron/registry-build.js';
import { projectPath, readJson } from '../lib/project.js';
import { appFiles, OUTSIDE_THE_ARCHIVE } from './app-files.js';
import { FILE_TYPES } from './file-types.js';

/**
 * @param {object} options
 * @param {string} options.platform
 * @param {string} options.arch
 * @param {string} [options.fallback] the registry build's executable, to package in place of the official one
 * @returns {import('electron-builder').Configuration}
 */
export function builderConfig({ platform, arch, fallback }) {
  const { version } = readJson(projectPath('package.json'));
  return {
    appId: 'local.proofsheet',
    copyright: 'Copyright © The Proofsheet authors',
    artifactName: '${name}-${version}-${arch}.${ext}',
    extraMetadata: { version: fallback ? `${version}+fallback.electron${REGISTRY_VERSION}` : version },
    icon: 'resources/icon.png',
    files: appFiles(platform, arch),
    asar: { smartUnpack: false },
    asarUnpack: OUTSIDE_THE_ARCHIVE,
    // The addons are prebuilt against Node-API, which every Electron has.
    npmRebuild: false,
    publish: null,
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      onlyLoadAppFromAsar: true,
      // electron-builder records the archive's hash only for macOS and Windows.
      enableEmbeddedAsarIntegrityValidation: platform !== 'linux',
      enableCookieEncryption: true,
      grantFileProtocolExtraPrivileges: false,
      // Changing a fuse breaks the signature, and Apple silicon runs nothing unsigned.
      resetAdHocDarwinSignature: true,
    },
    ...(fallback && {
      electronDist: dirname(fallback),
      electronVersion: REGISTRY_VERSION,
      // The default app that we gave it.
      afterExtract: ({ appOutDir }) => rm(join(appOutDir, 'resources', 'app'), { recursive: true }),
    }),
    linux: {
      category: 'Graphics;Photography',
      mimeTypes: Object.keys(FILE_TYPES),
      // Paths, where the default would pass file: URLs.
      executableArgs: ['%F'],
      syncDesktopName: true,
    },
    mac: {
      category: 'public.app-category.photography',
      fileAssociations: [
        { name: 'Photo or video', ext: Object.values(FILE_TYPES).flat(), role: 'Viewer', rank: 'Alternate' },
      ],
    },
    nsis: { include: 'scripts/packaging/open-with.nsh' },
  };
}
