import { UserError } from './errors';

const TYPED = /^(\d{4})[-:/.](\d\d?)[-:/.](\d\d?)(?:[ T]+(\d\d?):(\d\d)(?::(\d\d))?)?$/;

/** Dates taken belong to no zone. UTC serves only as a calendar without daylight saving. */
export function wallClockToMillis(taken: string): number {
  return Date.parse(`${taken.replace(' ', 'T')}Z`);
}

export function millisToWallClock(millis: number): string {
  return new Date(millis).toISOString().slice(0, 19).replace('T', ' ');
}

/** Reads a typed date, year first, into `YYYY-MM-DD HH:MM:SS`. Throws a message that names what is wrong. */
export function parseWallClock(text: string): string {
  const match = TYPED.exec(text.trim());
  if (!match) throw new UserError(`Type the date year first, like 2024-06-30 14:05, not “${text.trim()}”.`);
  const [year, month, day, hour, minute, second] = match
    .slice(1)
    .map((part) => (part ?? '0').padStart(2, '0'));
  const taken = `${year}-${month}-${day} ${hour}:${minute}:${second}`;
  const millis = wallClockToMillis(taken);
  if (Number.isNaN(millis) || millisToWallClock(millis) !== taken) {
    throw new UserError(`There is no such date or time as ${text.trim()}.`);
  }
  return taken;
}
