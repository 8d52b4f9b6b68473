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

/** Where the displayed pixel (x, y) lies in the stored picture. */
export function storedPoint(x: number, y: number, stored: Size, orientation: number): [number, number] {
  const [column, row] = orientation >= 5 ? [y, x] : [x, y];
  const fromRight = orientation === 2 || orientation === 3 || orientation === 7 || orientation === 8;
  const fromBottom = orientation === 3 || orientation === 4 || orientation === 6 || orientation === 7;
  return [fromRight ? stored.width - 1 - column : column, fromBottom ? stored.height - 1 - row : row];
}
