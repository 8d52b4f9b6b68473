import type { Page } from './photo-schemas';

export const PAGE_SIZE = 500;
/** Puts the page ends somewhere else, for a second look at a list that fell short. */
const OTHER_PAGE_SIZE = 437;

export interface Paging {
  page: number;
  size: number;
}

export const FIRST_PAGE: Paging = { page: 1, size: PAGE_SIZE };

export interface Collected<Item> {
  items: Item[];
  /** As many came as Flickr says there are. Only then does a missing item show anything. */
  complete: boolean;
}

type Fetch<Item> = (paging: Paging) => Promise<Page<Item>>;

/** Goes by the page count and drops repeats, as pages can be short, shift, or repeat past the end. */
export async function allPages<Item extends { id: string }>(
  fetchPage: Fetch<Item>,
  first?: Page<Item>,
): Promise<Collected<Item>> {
  const once = await readThrough(fetchPage, PAGE_SIZE, first);
  if (once.items.length >= once.total || once.pages <= 1)
    return { items: once.items, complete: once.items.length >= once.total };
  const again = await readThrough(fetchPage, OTHER_PAGE_SIZE);
  const items = fillGaps(once.items, again.items);
  return { items, complete: again.total === once.total && items.length === again.total };
}

async function readThrough<Item extends { id: string }>(
  fetchPage: Fetch<Item>,
  size: number,
  first?: Page<Item>,
): Promise<Page<Item>> {
  let latest = first ?? (await fetchPage({ page: 1, size }));
  const byId = new Map(latest.items.map((item) => [item.id, item]));
  for (let page = 2; page <= latest.pages; page++) {
    latest = await fetchPage({ page, size });
    const before = byId.size;
    for (const item of latest.items) byId.set(item.id, item);
    // Past Flickr's cap on results, every page repeats an earlier one.
    if (byId.size === before && latest.items.length > 0) break;
  }
  return { ...latest, items: [...byId.values()] };
}

/** Each item that only `second` has goes after the one that it follows there. */
function fillGaps<Item extends { id: string }>(first: Item[], second: Item[]): Item[] {
  const following = new Map<string | null, Item[]>([
    [null, []],
    ...first.map((item): [string, Item[]] => [item.id, [item]]),
  ]);
  let run = following.get(null);
  for (const item of second) {
    const known = following.get(item.id);
    if (known) run = known;
    else run?.push(item);
  }
  return [...following.values()].flat();
}
