const show = (/** @type {number} */ value) => String(Number(value.toPrecision(3)));

/**
 * Prints one figure beside its peer and its target. A missed target fails the run.
 * @param {{ name: string, ours: number, peer?: number, unit?: string, ratio?: number, atMost?: number, atLeast?: number }} figure
 * The target applies to `ratio` if there is one, and otherwise to `ours`.
 */
export function report({ name, ours, peer, unit = '', ratio, atMost = Infinity, atLeast = -Infinity }) {
  const judged = ratio ?? ours;
  const met = judged <= atMost && judged >= atLeast;
  const target = atMost < Infinity ? `at most ${atMost}` : atLeast > -Infinity ? `at least ${atLeast}` : '';
  const values = [
    `${show(ours)} ${unit}`.trim(),
    peer !== undefined && `against ${show(peer)} ${unit}`.trim(),
    ratio !== undefined && `ratio ${show(ratio)}`,
  ];
  console.log(
    `${met ? 'ok  ' : 'MISS'} ${name}: ${values.filter(Boolean).join(', ')}${target && ` (${target})`}`,
  );
  if (!met) process.exitCode = 1;
}

/** @param {string} text */
export function note(text) {
  console.log(`     ${text}`);
}

/** @type {(values: number[], fraction: number) => number} */
export const percentile = (values, fraction) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1];
