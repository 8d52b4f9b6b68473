export interface MenuItem {
  label: string;
  /** The shortcut, as it is shown. */
  keys?: string;
  disabled?: boolean;
  /** Makes the item one of a set of choices. */
  checked?: boolean;
  run(): void;
}
