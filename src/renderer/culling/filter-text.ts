import { count } from '../../shared/format';
import type { Filter } from '../../shared/views';

export function describeStars(minRating: number): string {
  return minRating === 5 ? '5 stars' : `${count(minRating, 'star')} or more`;
}

/** Why a filter leaves nothing to show. */
export function describeNoMatch({ minRating, rejected, query, order: _order, ...others }: Filter): string {
  if (Object.keys(others).length > 0) return 'Take a filter away, or look in another view.';
  if (query?.trim()) return `No title, description or tag here matches “${query.trim()}”.`;
  if (minRating) return `Nothing here has ${describeStars(minRating)}. Press 1 to 5 on a photo to rate it.`;
  return rejected === 'only'
    ? 'Nothing here is rejected. Press X on a photo to reject it.'
    : 'Everything here is rejected.';
}
