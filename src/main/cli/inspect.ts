import { join, relative, resolve } from 'node:path';
import { formatCoordinates } from '../../shared/coordinates';
import type { MediaFile } from '../../shared/media';
import { createMedia } from '../media';
import { dataFolder } from '../system/home';
import { print, printJson } from './terminal';

export interface InspectOptions {
  json?: boolean;
}

type Row = { file: string } & Record<string, unknown>;

/** Prints what would be read from each file. It opens no library and writes nothing. */
export async function inspect(paths: string[], options: InspectOptions): Promise<number> {
  const home = dataFolder(process.env);
  const media = createMedia({ cacheDir: join(home, 'cache'), tempDir: join(home, 'outgoing') });
  const rows: Row[] = [];
  try {
    for await (const found of media.find(paths.map((path) => resolve(path)))) {
      const given = paths[found.argument] ?? '';
      const asGiven = (path: string): string =>
        path === resolve(given) ? given : join(given, relative(resolve(given), path));
      if ('file' in found) rows.push(rowOf(found.file, asGiven));
      else {
        // A RAW is not sent, but it can be read.
        const raw = await media.read(found.skipped.path).catch(() => null);
        if (raw?.kind === 'raw') rows.push(rowOf(raw, asGiven));
        else if (!found.harmless || resolve(given) === found.skipped.path)
          rows.push({ file: asGiven(found.skipped.path), error: found.skipped.reason });
      }
    }
  } finally {
    await media.close();
  }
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

function printRow({ file, lat, lon, ...rest }: Row): void {
  print(file);
  const location =
    typeof lat === 'number' && typeof lon === 'number' ? formatCoordinates({ lat, lon }) : null;
  for (const [name, value] of Object.entries({ ...rest, location })) {
    const text = Array.isArray(value) ? value.join(', ') : String(value ?? '');
    if (text) print(`  ${name.padEnd(12)}${text}`);
  }
}
