import type { MenuItem } from './menu';

/** The one context menu of the window. */
export class ContextMenu {
  shown = $state.raw<{ label: string; at: { x: number; y: number }; groups: MenuItem[][] } | null>(null);

  /** Opens at the pointer, unless `at` says otherwise. */
  open(
    event: MouseEvent,
    label: string,
    groups: MenuItem[][],
    at = { x: event.clientX, y: event.clientY },
  ): void {
    event.preventDefault();
    this.shown = { label, at, groups };
  }

  close(): void {
    this.shown = null;
  }
}
