import { tick } from 'svelte';
import type { View } from '../../shared/views';
import type { GridModel } from '../grid/grid-model.svelte';

export type Section = 'grid' | 'map' | 'explore' | 'console';

/** What fills the window beside the sidebar. */
export class Panes {
  #section = $state<Section>('grid');
  mapBesideGrid = $state(false);
  dialog = $state<'settings' | 'palette' | 'shortcuts' | null>(null);
  readonly #grid: GridModel;

  constructor(grid: GridModel) {
    this.#grid = grid;
  }

  get section(): Section {
    return this.#section;
  }

  /** The library's photos are in view, so commands on them apply. */
  get showsLibrary(): boolean {
    return this.#section === 'grid' || this.#section === 'map';
  }

  openView(view: View): Promise<void> {
    this.#section = 'grid';
    return this.#grid.open(view);
  }

  /** Opens a view and puts the keyboard in its grid. */
  async enterView(view: View): Promise<void> {
    const opened = this.openView(view);
    await tick();
    this.#grid.viewport.focus();
    await opened;
  }

  open(section: Exclude<Section, 'grid'>): void {
    this.#section = section;
    if (section === 'map') void this.#grid.open({ kind: 'all' });
  }

  /** Brings the map into view, beside the grid unless it fills the window already. */
  showMap(): void {
    if (this.#section === 'map') return;
    this.#section = 'grid';
    this.mapBesideGrid = true;
  }
}
