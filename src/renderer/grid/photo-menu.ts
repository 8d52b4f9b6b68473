import { count } from '../../shared/format';
import { shortcutLabel } from '../app/keys';
import type { Services } from '../app/services';
import type { Cull } from '../culling/cull-keys';
import type { MenuItem } from '../ui/menu';
import type { Nudge } from './photo-actions.svelte';

/** The groups of the grid's context menu. */
export function photoMenu({ grid, actions, culler, viewing, inspection }: Services): MenuItem[][] {
  const { selection, showsDrafts } = grid;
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
  if (!showsDrafts) return [...looking, selecting];
  return [
    ...looking,
    [
      nudge('Move to start', 'Alt+Home', 'start'),
      nudge('Move earlier', 'Alt+←', 'earlier'),
      nudge('Move later', 'Alt+→', 'later'),
      nudge('Move to end', 'Alt+End', 'end'),
      { label: 'Move to position…', keys: 'M', disabled, run: () => actions.askPosition() },
    ],
    selecting,
    [{ label: 'Remove from the list', keys: 'Delete', disabled, run: () => void actions.remove() }],
  ];
}
