import { millisToWallClock, wallClockToMillis } from '../../shared/wall-clock';

export const UNITS = [
  { name: 'Days', seconds: 86_400 },
  { name: 'Hours', seconds: 3600 },
  { name: 'Minutes', seconds: 60 },
  { name: 'Seconds', seconds: 1 },
];

/** A number of each of `UNITS`, without the sign. */
export function splitShift(seconds: number): number[] {
  return UNITS.map((unit, index) =>
    Math.floor((Math.abs(seconds) % (UNITS[index - 1]?.seconds ?? Infinity)) / unit.seconds),
  );
}

export function joinShift(amounts: readonly (number | null)[]): number {
  return Math.round(UNITS.reduce((sum, unit, index) => sum + unit.seconds * (amounts[index] ?? 0), 0));
}

export function secondsBetween(from: string, to: string): number {
  return (wallClockToMillis(to) - wallClockToMillis(from)) / 1000;
}

/** Null if the result would not have a four-digit year. */
export function shifted(taken: string, seconds: number): string | null {
  const millis = wallClockToMillis(taken) + seconds * 1000;
  const year = new Date(millis).getUTCFullYear();
  return year >= 1000 && year <= 9999 ? millisToWallClock(millis) : null;
}
