import type { Listing } from '../../shared/views';
import { rowOf } from '../grid/geometry';
import type { Layout } from '../grid/layout';

export interface Stop {
  /** YYYY-MM. */
  month: string;
  /** The top of the row in which the month starts. */
  top: number;
}

export function stopsOf(months: Listing['months'], layout: Layout): Stop[] {
  return months.map(({ month, index }) => ({ month, top: layout.rowTops[rowOf(layout, index)] ?? 0 }));
}

/** The index of the last month that has begun by this height. */
export function stopAt(stops: Stop[], top: number): number {
  return Math.max(
    0,
    stops.findLastIndex((stop) => stop.top <= top),
  );
}

export function nameMonth(month: string, style: 'long' | 'short' = 'long'): string {
  const year = style === 'long' ? 'numeric' : undefined;
  return new Date(`${month}-01T00:00:00Z`).toLocaleDateString('en', { month: style, year, timeZone: 'UTC' });
}

/** Each year where it begins, and months where there is room. No two are closer than `apart`. */
export function labelsOf(stops: Stop[], apart: number): (Stop & { text: string; isYear: boolean })[] {
  const labels: ReturnType<typeof labelsOf> = [];
  const yearOf = (stop?: Stop): string => stop?.month.slice(0, 4) ?? '';
  const fits = ({ top }: Stop): boolean => labels.every((label) => Math.abs(label.top - top) >= apart);
  const years = stops.filter((stop, index) => yearOf(stop) !== yearOf(stops[index - 1]));
  for (const stop of years) if (fits(stop)) labels.push({ ...stop, text: yearOf(stop), isYear: true });
  if (years.length > 3) return labels;
  for (const stop of stops)
    if (fits(stop)) labels.push({ ...stop, text: nameMonth(stop.month, 'short'), isYear: false });
  return labels;
}
