import { count } from '../../shared/format';
import { PRIVACY_LABELS } from '../../shared/labels';
import type { PhotoState, Tile } from '../../shared/views';

export const STATE_LABELS: Record<PhotoState, string> = {
  draft: 'Draft',
  queued: 'Queued',
  sending: 'Sending',
  checking: 'Checking',
  processing: 'Processing',
  finishing: 'Finishing',
  done: 'On Flickr',
  failed: 'Failed',
  conflict: 'Conflict',
  offline: 'File offline',
};

/** In words, what a tile's badges and marks show. */
export function describeTile(tile: Tile): string {
  return [
    STATE_LABELS[tile.state],
    tile.problem,
    tile.video && 'Video',
    PRIVACY_LABELS[tile.privacy],
    tile.hasLocation && 'Has a location',
    tile.zone && `In the private zone “${tile.zone}”`,
    tile.tagCount > 0 && count(tile.tagCount, 'tag'),
    tile.rating > 0 && count(tile.rating, 'star'),
    tile.rating < 0 && 'Rejected',
    tile.convertsFrom && `${tile.convertsFrom}, sent as JPEG`,
  ]
    .filter(Boolean)
    .join(' · ');
}
