export interface Size {
  width: number;
  height: number;
}

/** EXIF orientations in clockwise quarter turns, without and with a mirror. */
const TURNS = [
  [1, 6, 3, 8],
  [2, 7, 4, 5],
];

/** The orientation that shows a picture as `orientation` does, then turned clockwise by `degrees`. */
export function turn(orientation: number, degrees: number): number {
  const cycle = TURNS.find((values) => values.includes(orientation));
  if (!cycle) return turn(1, degrees);
  return cycle.at((cycle.indexOf(orientation) + Math.round(degrees / 90)) % 4) ?? orientation;
}

export function displayedSize({ width, height }: Size, orientation: number): Size {
  return orientation >= 5 && orientation <= 8 ? { width: height, height: width } : { width, height };
}
