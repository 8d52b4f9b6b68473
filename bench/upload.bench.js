import { randomBytes } from 'node:crypto';
import { mkdir, mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { LAUNCHER, measure, serveDemo } from './support/processes.js';
import { note, report } from './support/report.js';

const SDK_UPLOADER = fileURLToPath(new URL('support/sdk-uploader.js', import.meta.url));
const LINK_BYTES_A_SECOND = 6e6;

const scratch = await mkdtemp(join(tmpdir(), 'proofsheet-bench-'));
let homes = 0;
const newHome = () => ({ PROOFSHEET_HOME: join(scratch, `home-${++homes}`) });

try {
  await slowLink();
  await largeVideo();
  await callsAPhoto();
} finally {
  await rm(scratch, { recursive: true, force: true });
}

async function slowLink() {
  const files = await makeJpegs('link', 60, 3e6);
  const behaviour = { linkBytesPerSecond: LINK_BYTES_A_SECOND, processingMs: 2000 };
  const ours = await onDemo(behaviour, (env) =>
    measure([LAUNCHER, 'upload', '--album', 'Shoot', ...files], { ...env, ...newHome() }),
  );
  const peer = await onDemo(behaviour, (env) => measure([SDK_UPLOADER, 'Shoot', ...files], env));
  const uploads = ours.calls.filter(({ kind }) => kind === 'upload');
  const span =
    Math.max(...uploads.map(({ lastByteAt }) => lastByteAt)) -
    Math.min(...uploads.map(({ firstByteAt }) => firstByteAt));
  const needed = (uploads.reduce((bytes, upload) => bytes + upload.bytes, 0) / LINK_BYTES_A_SECOND) * 1000;
  note('60 photos of 3 MB into an album, over 6 MB/s, with 2 s of processing each');
  report({ name: 'link busy from first byte to last', ours: (100 * needed) / span, unit: '%', atLeast: 95 });
  report({
    name: 'whole job, against flickr-sdk at four in parallel',
    ours: ours.seconds,
    peer: peer.seconds,
    unit: 's',
    ratio: ours.seconds / peer.seconds,
    atMost: 0.8,
  });
}

async function largeVideo() {
  const [small, large] = [await makeVideo('small', 1e6), await makeVideo('large', 900e6)];
  const ours = (/** @type {string} */ file) =>
    onDemo({}, (env) => measure([LAUNCHER, 'upload', file], { ...env, ...newHome() }));
  const peer = (/** @type {string} */ file) => onDemo({}, (env) => measure([SDK_UPLOADER, '', file], env));
  const added = async (/** @type {typeof ours} */ run) =>
    (await run(large)).peakMegabytes - (await run(small)).peakMegabytes;
  report({
    name: 'peak memory that a 900 MB video adds over one of 1 MB, against flickr-sdk',
    ours: await added(ours),
    peer: await added(peer),
    unit: 'MB',
    atMost: 64,
  });
}

async function callsAPhoto() {
  const files = await makeJpegs('calls', 200, 20_000);
  const demo = await serveDemo({ processingMs: 2000 });
  try {
    const env = { ...demo.env, ...newHome() };
    const run = async () => {
      await demo.control('DELETE', 'calls');
      await measure(
        [LAUNCHER, 'upload', '--album', 'Shoot', '--tag', 'one', '--tag', 'two words', ...files],
        env,
      );
      return demo.control('GET', 'calls');
    };
    report({
      name: 'calls a photo, for 200 with tags, an album and order',
      ours: (await run()).length / files.length,
      atMost: 2.2,
    });
    report({
      name: 'writes when the finished job runs again',
      ours: (await run()).filter(({ writes }) => writes).length,
      atMost: 0,
    });
  } finally {
    await demo.stop();
  }
}

/**
 * @param {object} behaviour
 * @param {(env: Record<string, string>) => ReturnType<typeof measure>} run
 */
async function onDemo(behaviour, run) {
  const demo = await serveDemo(behaviour);
  try {
    return { ...(await run(demo.env)), calls: await demo.control('GET', 'calls') };
  } finally {
    await demo.stop();
  }
}

/** Valid JPEGs, filled to the size with comments of random bytes. */
async function makeJpegs(
  /** @type {string} */ name,
  /** @type {number} */ count,
  /** @type {number} */ bytes,
) {
  const picture = await sharp({ create: { width: 600, height: 400, channels: 3, background: 'teal' } })
    .jpeg()
    .toBuffer();
  const comment = (/** @type {number} */ length) =>
    Buffer.concat([
      Buffer.from([0xff, 0xfe, (length - 2) >> 8, (length - 2) & 255]),
      randomBytes(length - 4),
    ]);
  const folder = join(scratch, name);
  await mkdir(folder);
  const paths = Array.from({ length: count }, (_, index) => join(folder, `${index + 1}.jpg`));
  const parts = Math.ceil(bytes / 60_000);
  for (const path of paths) {
    const filler = Array.from({ length: parts }, () => comment(Math.floor((bytes - picture.length) / parts)));
    await writeFile(path, [picture.subarray(0, -2), ...filler, picture.subarray(-2)]);
  }
  return paths;
}

/** The boxes of an MP4, round a sparse run of zeros. */
async function makeVideo(/** @type {string} */ name, /** @type {number} */ bytes) {
  const box = (/** @type {string} */ type, body = Buffer.alloc(0), size = body.length + 8) => {
    const header = Buffer.from(`size${type}`);
    header.writeUInt32BE(size);
    return Buffer.concat([header, body]);
  };
  const head = Buffer.concat([
    box('ftyp', Buffer.from('isom\0\0\0\0isommp42')),
    box('moov', box('mvhd', Buffer.alloc(100))),
  ]);
  const path = join(scratch, `${name}.mp4`);
  await writeFile(path, [head, box('mdat', undefined, bytes - head.length)]);
  await truncate(path, bytes);
  return path;
}
