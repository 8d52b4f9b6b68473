import { LICENSES, PRIVACY_LABELS } from '../../shared/labels';
import type { Filter } from '../../shared/views';
import { describeStars } from '../culling/filter-text';

export interface FilterChip {
  name: keyof Filter;
  text: string;
}

/** Without the parts that are not set. A licence of 0 is set. */
export function compactFilter(filter: Filter): Filter {
  return Object.fromEntries(
    Object.entries(filter).filter(([, value]) => value !== undefined && value !== ''),
  );
}

/** Whether the filter can hide a photo. An order cannot, and nor can a search for nothing. */
export function narrows(filter: Filter): boolean {
  return Object.keys(compactFilter({ ...filter, order: undefined, query: filter.query?.trim() })).length > 0;
}

/** The parts of a filter in words, but for the search, which has its box. */
export function chipsOf(filter: Filter, albumTitle: (id: number) => string | undefined): FilterChip[] {
  const chip = <Name extends keyof Filter>(
    name: Name,
    describe: (value: NonNullable<Filter[Name]>) => string,
  ): FilterChip[] => {
    const value = filter[name];
    return value === undefined ? [] : [{ name, text: describe(value) }];
  };
  return [
    ...chip('tag', (tag) => `Tag: ${tag}`),
    ...chip('album', (id) => `Album: ${albumTitle(id) ?? 'deleted'}`),
    ...chip('from', (date) => `From ${date}`),
    ...chip('to', (date) => `Up to ${date}`),
    ...chip('privacy', (privacy) => PRIVACY_LABELS[privacy]),
    ...chip('license', (id) => LICENSES.find((licence) => licence.id === id)?.name ?? `Licence ${id}`),
    ...chip('media', (media) => (media === 'video' ? 'Videos' : 'Photos')),
    ...chip('minRating', describeStars),
    ...chip('rejected', (rejected) => (rejected === 'only' ? 'Only rejected' : 'Not rejected')),
  ];
}
