/** Unix seconds as `YYYY-MM-DD HH:MM:SS`. The demo's own time zone is UTC. */
export function wallClock(seconds: number): string {
  return new Date(seconds * 1000).toISOString().slice(0, 19).replace('T', ' ');
}

/** Reads `YYYY-MM-DD` with an optional time, refusing days that do not exist. */
export function parseWallClock(written: string): number | undefined {
  const [, day, time = '00:00:00'] = /^(\d{4}-\d\d-\d\d)(?: (\d\d:\d\d:\d\d))?$/.exec(written) ?? [];
  const seconds = Date.parse(`${day}T${time}Z`) / 1000;
  return Number.isFinite(seconds) && wallClock(seconds) === `${day} ${time}` ? seconds : undefined;
}

/** List filters take either form of date. */
export function parseDateFilter(written: string | undefined): number | undefined {
  if (!written) return undefined;
  return /^\d{1,11}$/.test(written) ? Number(written) : parseWallClock(written);
}
