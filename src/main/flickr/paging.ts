import type { Page } from './photo-schemas';

export interface Collected<Item> {
  items: Item[];
  /** As many came as Flickr says there are. Only then does a missing item show anything. */
  complete: boolean;
}

/** Goes by the page count and drops repeats, as pages can be short, shift, or repeat past the end. */
export async function allPages<Item extends { id: string }>(
  fetchPage: (page: number) => Promise<Page<Item>>,
  first?: Page<Item>,
): Promise<Collected<Item>> {
  let latest = first ?? (await fetchPage(1));
  const byId = new Map(latest.items.map((item) => [item.id, item]));
  for (let page = 2; page <= latest.pages; page++) {
    latest = await fetchPage(page);
    for (const item of latest.items) byId.set(item.id, item);
  }
  return { items: [...byId.values()], complete: byId.size >= latest.total };
}
