import { shortcutLabel } from '../app/keys';
import type { MenuItem } from '../ui/menu';
import type { GridModel } from './grid-model.svelte';
import type { Nudge, PhotoActions } from './photo-actions.svelte';

/** The groups of the grid's context menu. */
export function photoMenu({ selection, showsDrafts }: GridModel, actions: PhotoActions): MenuItem[][] {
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
  if (!showsDrafts) return [selecting];
  return [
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
