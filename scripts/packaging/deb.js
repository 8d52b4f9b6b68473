import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { projectPath, readJson } from '../lib/project.js';
import { say } from '../lib/script.js';
import { DPKG_DEV, FOR_WINDOW } from '../setup/system-packages.js';
import { FILE_TYPES } from './file-types.js';
import { drawIcon } from './icon.js';

/** dpkg-shlibdeps names only libraries that are installed. */
export const FOR_DEB = [...FOR_WINDOW, DPKG_DEV];

const APP_FOLDER = '/opt/Proofsheet';
const ICON_SIZES = [32, 48, 128, 256, 512];
/** What the app starts, and no binary links to: ExifTool's interpreter, and the way to the browser. */
const PROGRAMS = ['perl', 'xdg-utils'];

const { description } = readJson(projectPath('package.json'));

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=Proofsheet
GenericName=Flickr Uploader
Comment=${description}
Exec=${APP_FOLDER}/proofsheet %F
Icon=proofsheet
Terminal=false
StartupWMClass=proofsheet
Categories=Graphics;Photography;
Keywords=flickr;photos;upload;
MimeType=${Object.keys(FILE_TYPES).join(';')};
`;

const outputIn = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/**
 * Wraps the unpacked app in a Debian package.
 * @param {string} appFolder
 * @param {string} version
 * @returns {Promise<string>} the package's file
 */
export async function buildDeb(appFolder, version) {
  say('Building the .deb...');
  // dpkg-shlibdeps expects a source package's layout: debian/control beside debian/<package>/.
  const scratch = projectPath('dist', 'deb-scratch');
  const root = join(scratch, 'debian', 'proofsheet');
  /** @param {string} path on the system that installs it */
  const place = (path) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  try {
    cpSync(appFolder, place(APP_FOLDER), { recursive: true });
    symlinkSync(`${APP_FOLDER}/proofsheet`, place('/usr/bin/proofsheet'));
    writeFileSync(place('/usr/share/applications/proofsheet.desktop'), DESKTOP_ENTRY);
    cpSync(projectPath('out', 'THIRD-PARTY-NOTICES.txt'), place('/usr/share/doc/proofsheet/copyright'));
    for (const size of ICON_SIZES) {
      await drawIcon(size, place(`/usr/share/icons/hicolor/${size}x${size}/apps/proofsheet.png`));
    }

    const control = place('/DEBIAN/control');
    const arch = outputIn(root, 'dpkg', '--print-architecture');
    const fields = {
      Package: 'proofsheet',
      // To dpkg a hyphen starts a later revision, and a tilde an earlier pre-release.
      Version: version.replace('-', '~'),
      Architecture: arch,
      Maintainer: 'The Proofsheet authors <authors@proofsheet.invalid>',
      'Installed-Size': parseInt(outputIn(root, 'du', '-sk', '--apparent-size', '.')),
      Depends: [linkedLibraries(scratch, place(APP_FOLDER)), ...PROGRAMS].join(', '),
      Recommends: 'gnome-keyring | kwalletmanager | keepassxc, libnotify4',
      Section: 'graphics',
      Priority: 'optional',
      Description: `${description}\n Drop a shoot in, order, tag and place it, and upload it to Flickr.`,
    };
    writeFileSync(
      control,
      Object.entries(fields)
        .map(([name, value]) => `${name}: ${value}\n`)
        .join(''),
    );

    // Whatever the builder's umask was, everyone can read and only root can write.
    outputIn(root, 'chmod', '-R', 'u=rwX,go=rX', '.');
    // Chromium turns to this helper where users are denied namespaces, as on Ubuntu 24.04.
    chmodSync(place(`${APP_FOLDER}/chrome-sandbox`), 0o4755);

    const file = projectPath('dist', `proofsheet_${fields.Version}_${arch}.deb`);
    outputIn(scratch, 'dpkg-deb', '--root-owner-group', '-Zzstd', '-z12', '--build', root, file);
    return file;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * @param {string} scratch
 * @param {string} app
 * @returns {string} the packages that the app's binaries link to, as a Depends field
 */
function linkedLibraries(scratch, app) {
  writeFileSync(join(scratch, 'debian', 'control'), 'Source: proofsheet\n');
  const binaries = readdirSync(app, { recursive: true })
    .filter((name) => /^(proofsheet|chrome-sandbox|chrome_crashpad_handler)$|\.(node|so(\.\d+)?)$/.test(name))
    .map((name) => join(app, name));
  const found = outputIn(scratch, 'dpkg-shlibdeps', '-O', `-l${app}`, ...binaries);
  // A package renamed for 64-bit time still provides its old name, which older releases know too.
  return found.replace('shlibs:Depends=', '').replace(/t64\b/g, '');
}
