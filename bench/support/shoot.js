import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { copyFile, link, mkdir, readdir } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { projectPath } from '../../scripts/lib/project.js';

const CORPUS = projectPath('..', 'shared', 'corpus', 'photos');
const SENSOR = { width: 4256, height: 2832 };
const CAMERA_TAGS = [
  '-Make=Proofsheet',
  '-Model=Bench 12',
  '-LensModel=24-70mm F2.8',
  '-Software=1.10',
  '-ExposureTime=1/250',
  '-FNumber=5.6',
  '-ISO=400',
  '-FocalLength=35',
  '-FocalLengthIn35mmFormat=35',
  '-ExposureCompensation=0',
  '-ExposureProgram#=3',
  '-MeteringMode#=5',
  '-Flash#=16',
  '-EXIF:WhiteBalance#=0',
  '-SceneCaptureType#=0',
  '-OffsetTimeOriginal=+02:00',
  '-GPSLatitude=48.8584',
  '-GPSLatitudeRef=N',
  '-GPSLongitude=2.2945',
  '-GPSLongitudeRef=E',
  '-GPSAltitude=35',
  '-XMP:Rating=0',
];

/** @param {string[]} args */
export async function exiftool(args) {
  return (await promisify(execFile)('exiftool', args, { maxBuffer: 2 ** 30 })).stdout;
}

/**
 * Writes 12 MP JPEGs as a camera would: sensor noise, EXIF, an embedded preview, and every fifth held upright.
 * @param {string} folder
 * @param {number} count
 */
export async function generatePhotos(folder, count) {
  await mkdir(folder);
  const gaussian = (/** @type {number} */ width, /** @type {number} */ height, /** @type {number} */ sigma) =>
    sharp({
      create: {
        width,
        height,
        channels: 3,
        background: 'grey',
        noise: { type: 'gaussian', mean: 128, sigma },
      },
    })
      .png()
      .toBuffer();
  const grain = await gaussian(512, 512, 9);
  const paths = Array.from({ length: count }, (_, index) => join(folder, `${index}.jpg`));
  await onAllCores(paths, async (path, index) => {
    const scene = await gaussian(24, 16, 50);
    const preview = `${path}.preview`;
    await sharp(scene).resize(160, 107).extend({ top: 6, bottom: 7 }).jpeg().toFile(preview);
    await sharp(scene)
      .resize(SENSOR)
      .composite([{ input: grain, tile: true, blend: 'hard-light' }])
      .jpeg({ quality: 95, optimiseCoding: false })
      .toFile(path);
    await exiftool([
      ...CAMERA_TAGS,
      '-AllDates=2024:06:30 14:05:00',
      `-Orientation#=${index % 5 === 4 ? 6 : 1}`,
      `-ThumbnailImage<=${preview}`,
      '-overwrite_original',
      path,
    ]);
  });
  return paths;
}

/**
 * Copies those JPEGs of the shared corpus that name a camera. Gives none if there is no corpus.
 * @param {string} folder
 */
export async function corpusPhotos(folder) {
  if (!existsSync(CORPUS)) return [];
  await mkdir(folder);
  const names = (await readdir(CORPUS)).filter((name) => /\.jpg$/i.test(name));
  const found = JSON.parse(await exiftool(['-json', '-Model', ...names.map((name) => join(CORPUS, name))]));
  const paths = [];
  for (const { SourceFile, Model } of found) {
    if (!Model) continue;
    const path = join(folder, `${paths.length}.jpg`);
    await copyFile(SourceFile, path);
    paths.push(path);
  }
  return paths;
}

/**
 * Fills a new folder with hard links to the sources, in turn.
 * @param {string} folder
 * @param {string[]} sources
 * @param {number} count
 */
export async function linkShoot(folder, sources, count) {
  await mkdir(folder);
  for (let index = 0; index < count; index++) {
    await link(sources[index % sources.length], join(folder, `IMG_${String(index).padStart(5, '0')}.jpg`));
  }
  return folder;
}

/**
 * The peer: the seconds that native sharp, already loaded, takes to make tiles of the window's size.
 * @param {string[]} paths
 */
export async function thumbnailNatively(paths) {
  sharp.cache(false);
  const started = performance.now();
  await onAllCores(paths, (path) =>
    sharp(path).autoOrient().resize({ height: 300 }).jpeg({ quality: 80 }).toBuffer(),
  );
  return (performance.now() - started) / 1000;
}

/**
 * @param {string[]} paths
 * @param {(path: string, index: number) => Promise<unknown>} work
 */
async function onAllCores(paths, work) {
  const queue = paths.entries();
  const lane = async () => {
    for (const [index, path] of queue) await work(path, index);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
}
