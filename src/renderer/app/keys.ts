const isMac = (): boolean => window.proofsheet.platform === 'darwin';

/** Cmd on a Mac and Ctrl elsewhere. */
export function hasCommandKey(event: KeyboardEvent | MouseEvent): boolean {
  return isMac() ? event.metaKey : event.ctrlKey;
}

/** Spells a shortcut such as `Mod+Shift+Z` as this system does. */
export function shortcutLabel(keys: string): string {
  if (!isMac()) return keys.replace('Mod', 'Ctrl');
  return keys.replace('Mod+', '⌘').replace('Alt+', '⌥').replace('Shift+', '⇧');
}

/** The letter of a shortcut. On a layout with no Latin letters, the key's place stands in for it. */
export function shortcutKey(event: KeyboardEvent): string {
  const foreignLetter = /^(?![a-z])\p{L}$/iu.test(event.key) && event.code.startsWith('Key');
  return (foreignLetter ? event.code.slice(3) : event.key).toLowerCase();
}
