import type { Call } from './call';

export const PAGED = 'page? per_page? extras?';

export interface PageLimits {
  usual?: number;
  most?: number;
  /** Results past this many cannot be reached, though the totals count them. */
  cap?: number;
}

export interface Page<T> {
  items: T[];
  page: number;
  pages: number;
  perpage: number;
  total: number | string;
}

export function pageOf<T>(
  call: Call,
  all: T[],
  { usual = 100, most = 500, cap = Infinity }: PageLimits = {},
): Page<T> {
  const { shortPages, pageOverlap, pagePastEnd, totalsAsText } = call.world.behaviour;
  const perpage = Math.min(positive(call.args.per_page) ?? usual, most);
  const page = positive(call.args.page) ?? 1;
  const pages = Math.ceil(all.length / perpage);
  const reachable = Math.min(all.length, cap);
  const lastReachable = Math.max(1, Math.ceil(reachable / perpage));
  const served = page > pages && pagePastEnd === 'empty' ? page : Math.min(page, lastReachable);
  const start = (served - 1) * perpage;
  const end = Math.min(start + perpage, reachable) - (served < pages ? shortPages : 0);
  const items = served > pages ? [] : all.slice(Math.max(0, start - pageOverlap), Math.max(0, end));
  return { items, page, pages, perpage, total: totalsAsText ? String(all.length) : all.length };
}

function positive(written: string | undefined): number | undefined {
  const value = Math.floor(Number(written));
  return Number.isSafeInteger(value) && value >= 1 ? value : undefined;
}
