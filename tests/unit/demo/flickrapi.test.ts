import { execFile, spawnSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { jpeg, runDemo, tempFolder } from './helpers';

const PYTHON = '/usr/bin/python3';
const installed = spawnSync(PYTHON, ['-c', 'import flickrapi']).status === 0;
if (!installed) console.warn(`Skipping the python3-flickrapi test: ${PYTHON} cannot import flickrapi.`);

test.skipIf(!installed)('python3-flickrapi signs in, uploads and edits', async () => {
  const demo = await runDemo();
  const folder = await tempFolder();
  const photo = join(folder, 'photo.jpg');
  await writeFile(photo, await jpeg());

  const script = fileURLToPath(new URL('flickrapi_client.py', import.meta.url));
  const env = { HOME: folder, no_proxy: '127.0.0.1', PYTHONUTF8: '1' };
  const { stdout } = await promisify(execFile)(PYTHON, [script, demo.url, demo.key, demo.secret, photo], {
    env,
  });

  expect(JSON.parse(stdout)).toEqual({
    tokenValid: true,
    ticket: '1',
    found: ['Later', 'Été (50%) *off*!'],
    description: { _content: 'a &amp; b\nc' },
    refusal: 99,
  });
  const [, first] = demo.flickr.photostream();
  expect(first).toMatchObject({ tags: ['cat', 'New York'], privacy: { isPublic: false } });
  expect(demo.flickr.albums()).toMatchObject([{ title: 'From Python', photoIds: [first!.id] }]);
});
