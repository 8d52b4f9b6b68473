import type { Tag } from './state';
import type { World } from './world';

const MAX_TAGS = 75;
const MACHINE_TAG = /^([a-z]\w*:[a-z]\w*)=(.+)$/is;

function cleanWord(raw: string): string {
  return raw.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

export function cleanTag(raw: string): string {
  const [, name, value] = MACHINE_TAG.exec(raw) ?? [];
  return name && value ? `${name.toLowerCase()}=${cleanWord(value)}` : cleanWord(raw);
}

export function isMachineTag(tag: Tag): boolean {
  return tag.clean.includes('=');
}

/** Spaces separate, double quotes group, and nothing escapes a quote. */
export function splitTags(world: World, written: string): string[] {
  const token = world.behaviour.commasSeparateTags ? /(?:"[^"]*"?|[^\s",])+/g : /(?:"[^"]*"?|[^\s"])+/g;
  return (written.match(token) ?? []).map((tag) => tag.replaceAll('"', '').trim());
}

/** The tags among `raws` that are new beside `existing`. The first spelling of a clean form wins. */
export function newTags(world: World, raws: string[], existing: Tag[] = []): Tag[] {
  const seen = new Set(['', ...existing.map((tag) => tag.clean)]);
  const tags: Tag[] = [];
  for (const raw of raws) {
    const clean = cleanTag(raw);
    if (seen.has(clean)) continue;
    seen.add(clean);
    tags.push({ id: String(world.nextNumber()), raw, clean });
  }
  return tags;
}

export function withinTagLimit(world: World, tags: Tag[]): Tag[] {
  let counted = 0;
  return tags.filter(
    (tag) => (isMachineTag(tag) && !world.behaviour.machineTagsCount) || ++counted <= MAX_TAGS,
  );
}
