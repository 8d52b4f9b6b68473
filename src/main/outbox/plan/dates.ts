export interface Redating {
  /** Index into the dates given. */
  index: number;
  posted: number;
}

/** Whether dates posted, in rank order, put rank 1 on top with no tie, and all above `floor`. */
export function inStreamOrder(posted: readonly number[], floor: number | null): boolean {
  return posted.every((date, index) => date > (posted[index + 1] ?? floor ?? -Infinity));
}

/**
 * The fewest changes that give each photo a second of its own, later than `floor` and not later than
 * `ceiling`, with rank 1 the latest. Oldest come first. Null if there are too few seconds as yet.
 *
 * Taking its position off each date turns "strictly ordered, with room for those between" into plain
 * order, so the photos that can stay are a longest non-decreasing subsequence.
 */
export function planDates(
  posted: readonly number[],
  floor: number | null,
  ceiling: number,
): Redating[] | null {
  const lowest = floor === null ? -Infinity : floor + 1;
  const highest = ceiling - (posted.length - 1);
  if (highest < lowest) return null;
  const levels = posted.toReversed().map((date, position) => date - position);
  const kept = longestNonDecreasing(levels, lowest, highest);
  let level = levels.find((_, position) => kept.has(position)) ?? highest;
  return levels.flatMap((own, position) => {
    if (kept.has(position)) level = own;
    return own === level ? [] : [{ index: posted.length - 1 - position, posted: level + position }];
  });
}

interface Run {
  position: number;
  value: number;
  previous: Run | undefined;
}

function longestNonDecreasing(values: readonly number[], lowest: number, highest: number): Set<number> {
  /** For each length, the run of that length that ends lowest. */
  const best: Run[] = [];
  for (const [position, value] of values.entries()) {
    if (value < lowest || value > highest) continue;
    let [from, to] = [0, best.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if ((best[middle]?.value ?? Infinity) <= value) from = middle + 1;
      else to = middle;
    }
    best[from] = { position, value, previous: best[from - 1] };
  }
  const positions = new Set<number>();
  for (let run = best.at(-1); run; run = run.previous) positions.add(run.position);
  return positions;
}
