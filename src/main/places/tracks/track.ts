/** Timed positions as parallel arrays. Times are Unix milliseconds. */
export interface Points {
  times: number[];
  lats: number[];
  lons: number[];
}

/** One file's points, in the file's order. */
export interface Track extends Points {
  name: string;
  /** The index of each segment's first point. */
  segmentStarts: number[];
  first: number;
  last: number;
  /** What had to be left out. */
  warning: string | null;
}

/** Takes a format's elements as they go by. Names are in lower case, without a prefix. */
export interface FormatReader {
  open(name: string, attributes: Record<string, string>): void;
  close(name: string, text: string): void;
  finish(): void;
}

/** The shorter way round from one longitude to another. */
export function eastwards(from: number, to: number): number {
  return wrapLongitude(to - from);
}

export function wrapLongitude(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}
