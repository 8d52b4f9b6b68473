import { join } from 'node:path';
import { systemClock } from '../../../src/main/system/clock';
import { systemDisk } from '../../../src/main/system/disk';
import { JsonFile } from '../../../src/main/system/json-file';
import type { MatchOptions } from '../../../src/shared/place-contract';
import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../../../src/shared/settings';

export type Point = [time: string, lat: number | string, lon: number | string];

export const USUAL: MatchOptions = { zone: null, shiftSeconds: 0, maxGapSeconds: 1800, overwrite: false };

export function gpx(...segments: Point[][]): string {
  const point = ([time, lat, lon]: Point) =>
    `<trkpt lat="${lat}" lon="${lon}"><time>${time}</time></trkpt>\n`;
  const body = segments.map((points) => `<trkseg>\n${points.map(point).join('')}</trkseg>`).join('');
  return `<?xml version="1.0"?>\n<gpx version="1.1"><trk><name>Walk</name>${body}</trk></gpx>\n`;
}

/** Twenty minutes in Paris, from noon on its clocks. */
export const WALK: Point[] = [
  ['2024-06-30T10:00:00Z', 48.8, 2.3],
  ['2024-06-30T10:20:00Z', 48.9, 2.4],
];

/** Writes the settings that the app will start with. */
export async function saveSettings(home: string, changes: Partial<Settings>): Promise<void> {
  const storage = { disk: systemDisk, clock: systemClock, report: console.error };
  const file = new JsonFile(storage, join(home, 'settings.json'), settingsSchema, DEFAULT_SETTINGS);
  await file.save({ ...DEFAULT_SETTINGS, ...changes });
}
