import { fold } from '../../shared/query';

/** The items whose labels hold the typed letters in order, best first. Equals keep their order. */
export function bestMatches<Item extends { label: string }>(items: Item[], typed: string): Item[] {
  const wanted = fold(typed.trim());
  return items
    .map((item) => ({ item, cost: costOf(fold(item.label), wanted) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost)
    .map(({ item }) => item);
}

function costOf(label: string, wanted: string): number {
  if (label.startsWith(wanted)) return 0;
  const words = label.split(/[^\p{L}\p{N}]+/u);
  if (wanted.split(/\s+/).every((part) => words.some((word) => word.startsWith(part)))) return 1;
  if (label.includes(wanted)) return 2;
  let cost = 3;
  let next = 0;
  for (const letter of wanted.replace(/\s/g, '')) {
    const at = label.indexOf(letter, next);
    if (at < 0) return Infinity;
    // A jump to the start of a word is how people abbreviate.
    if (at > next && label[at - 1] !== ' ') cost++;
    next = at + letter.length;
  }
  return cost;
}
