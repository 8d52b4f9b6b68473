export interface MenuItem {
  label: string;
  /** The shortcut, as it is shown. */
  keys?: string;
  disabled?: boolean;
  run(): void;
}
