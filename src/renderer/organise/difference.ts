const CONTEXT = 28;

export interface Difference {
  lead: string;
  removed: string;
  added: string;
  tail: string;
}

/** The stretch in which two texts differ, widened to whole words, with a little of what surrounds it. */
export function differenceOf(before: string, after: string): Difference {
  const words = (text: string): string[] => text.match(/\s+|\S+/g) ?? [];
  const [old, fresh] = [words(before), words(after)];
  const shortest = Math.min(old.length, fresh.length);
  let [start, end] = [0, 0];
  while (start < shortest && old[start] === fresh[start]) start++;
  while (start + end < shortest && old.at(-1 - end) === fresh.at(-1 - end)) end++;
  const lead = [...old.slice(0, start).join('')];
  const tail = [...old.slice(old.length - end).join('')];
  return {
    lead: (lead.length > CONTEXT ? '…' : '') + lead.slice(-CONTEXT).join(''),
    removed: old.slice(start, old.length - end).join(''),
    added: fresh.slice(start, fresh.length - end).join(''),
    tail: tail.slice(0, CONTEXT).join('') + (tail.length > CONTEXT ? '…' : ''),
  };
}
