import { shortcutKey } from '../app/keys';

export type Cull =
  { kind: 'rate'; stars: number } | { kind: 'reject' } | { kind: 'rotate'; degrees: 90 | -90 };

/** What a key does to photos, in the grid and in the large view alike. */
export function cullFor(event: KeyboardEvent): Cull | null {
  // Many layouts type a bracket with AltGr, which can arrive as Ctrl and Alt together.
  if (event.metaKey || (event.ctrlKey && !event.altKey)) return null;
  if (event.key === '[') return { kind: 'rotate', degrees: -90 };
  if (event.key === ']') return { kind: 'rotate', degrees: 90 };
  if (event.altKey) return null;
  if (shortcutKey(event) === 'x') return { kind: 'reject' };
  // By place too, for layouts whose top row needs Shift to give digits.
  const digit = /^[0-5]$/.exec(event.key) ?? (event.shiftKey ? null : /(?<=^Digit)[0-5]$/.exec(event.code));
  return digit && { kind: 'rate', stars: Number(digit[0]) };
}
