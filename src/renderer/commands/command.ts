import type { Services } from '../app/services';

export interface Command {
  label: string;
  /** Such as `Mod+Shift+Z`. The first is the one that is shown. */
  keys?: string[];
  /** Whether it can do anything now. Without this it always can. */
  applies?(services: Services): boolean;
  run(services: Services): unknown;
}
