import { join, relative, resolve } from 'node:path';
import { formatCoordinates } from '../../shared/coordinates';
import type { MediaFile } from '../../shared/media';
import { createMedia } from '../media';
import type { Matcher } from '../places/tracks/matcher';
import { dataFolder } from '../system/home';
import { readTrackFlags, tellAssumedZones, type TrackFlags } from './place-flags';
import { print, printJson } from './terminal';

export interface InspectOptions extends TrackFlags {
  json?: boolean;
}

type Row = { file: string } & Record<string, unknown>;

/** Prints what would be read from each file. It opens no library and writes nothing. */
export async function inspect(paths: string[], options: InspectOptions): Promise<number> {
  const matcher = await readTrackFlags(options);
  const home = dataFolder(process.env);
  const media = createMedia({ cacheDir: join(home, 'cache'), tempDir: join(home, 'outgoing') });
  const rows: Row[] = [];
  try {
    for await (const found of media.find(paths.map((path) => resolve(path)))) {
      const given = paths[found.argument] ?? '';
      const asGiven = (path: string): string =>
        path === resolve(given) ? given : join(given, relative(resolve(given), path));
      const add = (file: MediaFile): number =>
        rows.push({ ...rowOf(file, asGiven), ...trackFields(file, matcher) });
      if ('file' in found) add(found.file);
      else {
        // A RAW is not sent, but it can be read.
        const raw = await media.read(found.skipped.path).catch(() => null);
        if (raw?.kind === 'raw') add(raw);
        else if (!found.harmless || resolve(given) === found.skipped.path)
          rows.push({ file: asGiven(found.skipped.path), error: found.skipped.reason });
      }
    }
  } finally {
    await media.close();
  }
  if (matcher) tellAssumedZones(matcher);
  if (options.json) printJson(rows);
  else rows.forEach(printRow);
  return rows.some((row) => 'error' in row) ? 1 : 0;
}

function rowOf(file: MediaFile, asGiven: (path: string) => string): Row {
  const { format, width, height, taken, offset, location, title, description, keywords, rating, sidecar } =
    file;
  const [lat, lon] = [location?.lat ?? null, location?.lon ?? null];
  return {
    file: asGiven(file.path),
    format,
    width,
    height,
    taken,
    offset,
    lat,
    lon,
    title,
    description,
    keywords,
    rating,
    sidecar: sidecar && asGiven(sidecar),
  };
}

/** With a track, `track` is "matched" or the reason why not. */
function trackFields(file: MediaFile, matcher: Matcher | null): Record<string, unknown> {
  const match = matcher?.match(file);
  if (!match) return {};
  return 'place' in match ? { ...match.place, track: 'matched' } : { track: match.reason };
}

function printRow({ file, lat, lon, ...rest }: Row): void {
  print(file);
  const location =
    typeof lat === 'number' && typeof lon === 'number' ? formatCoordinates({ lat, lon }) : null;
  for (const [name, value] of Object.entries({ ...rest, location })) {
    const text = Array.isArray(value) ? value.join(', ') : String(value ?? '');
    if (text) print(`  ${name.padEnd(12)}${text}`);
  }
}
