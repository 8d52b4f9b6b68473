import { count } from '../../shared/format';
import { shortcutLabel } from '../app/keys';
import type { Services } from '../app/services';
import type { Cull } from '../culling/cull-keys';
import type { MenuItem } from '../ui/menu';
import type { Nudge } from './photo-actions.svelte';

/** The groups of the grid's context menu. */
export function photoMenu({
  grid,
  actions,
  culler,
  viewing,
  inspection,
  albums,
  organiser,
}: Services): MenuItem[][] {
  const { selection, view } = grid;
  const disabled = !actions.available;
  const nudge = (label: string, keys: string, direction: Nudge): MenuItem => ({
    label,
    keys: shortcutLabel(keys),
    disabled,
    run: () => actions.nudge(direction),
  });
  const selecting = [
    { label: 'Select all', keys: shortcutLabel('Mod+A'), run: () => selection.selectAll() },
    { label: 'Select none', keys: 'Esc', disabled: selection.ids.length === 0, run: () => selection.clear() },
  ];
  const cull = (label: string, keys: string, what: Cull): MenuItem => ({
    label,
    keys,
    disabled: selection.ids.length === 0,
    run: () => culler.apply(what, selection.ids),
  });
  const rating = inspection.summary?.rating;
  const rejected = rating?.value === -1 && !rating.mixed;
  const looking = [
    [
      { label: 'View large', keys: 'Space', run: () => viewing.open() },
      cull('Rotate left', '[', { kind: 'rotate', degrees: -90 }),
      cull('Rotate right', ']', { kind: 'rotate', degrees: 90 }),
    ],
    [
      ...[5, 4, 3, 2, 1, 0].map((stars) =>
        cull(stars ? count(stars, 'star') : 'No stars', String(stars), { kind: 'rate', stars }),
      ),
      cull(rejected ? 'Keep after all' : 'Reject', 'X', { kind: 'reject' }),
    ],
  ];
  const only = selection.ids.length === 1 ? selection.ids[0] : undefined;
  const forOne = (label: string, run: (id: number) => void): MenuItem => ({
    label,
    disabled: only === undefined,
    run: () => only !== undefined && run(only),
  });
  const onFlickr = [
    forOne('Open on Flickr', (id) => organiser.openOnFlickr(id)),
    {
      label: 'Delete from Flickr…',
      keys: shortcutLabel('Shift+Delete'),
      disabled: selection.ids.length === 0,
      run: () => organiser.deleteSelection(),
    },
  ];
  if (!grid.ranked) return [...looking, selecting, onFlickr];
  const remove = (label: string): MenuItem => ({
    label,
    keys: 'Delete',
    disabled,
    run: () => void actions.remove(),
  });
  const inAlbum = view.kind === 'album' && [
    forOne('Make cover', (id) => void albums.setCover(view.id, id)),
    remove('Remove from the album'),
  ];
  return [
    ...(inAlbum ? [inAlbum] : []),
    ...looking,
    [
      nudge('Move to start', 'Alt+Home', 'start'),
      nudge('Move earlier', 'Alt+←', 'earlier'),
      nudge('Move later', 'Alt+→', 'later'),
      nudge('Move to end', 'Alt+End', 'end'),
      { label: 'Move to position…', keys: 'M', disabled, run: () => actions.askPosition() },
    ],
    selecting,
    inAlbum ? onFlickr : [remove('Remove from the list')],
  ];
}
