import { hasCommandKey, shortcutKey } from '../app/keys';
import type { Services } from '../app/services';
import { applies, COMMANDS, type CommandName } from './table';
import { WINDOW_COMMANDS } from './window-commands';

const BY_KEYS = new Map(
  (Object.keys(WINDOW_COMMANDS) as CommandName[]).flatMap((name) =>
    (COMMANDS[name].keys ?? []).map((keys) => [keys.toLowerCase(), name] as const),
  ),
);

export function commandFor(event: KeyboardEvent): CommandName | undefined {
  if (event.isComposing || event.defaultPrevented) return undefined;
  if (!hasCommandKey(event)) return focusedTextField() ? undefined : BY_KEYS.get(event.key);
  if (event.getModifierState('AltGraph')) return undefined;
  const named = (key: string): CommandName | undefined => {
    // Which signs need Shift depends on the layout, so it counts only with a letter.
    const shift = event.shiftKey && /^[a-z]$/.test(key);
    return BY_KEYS.get(`mod+${event.altKey ? 'alt+' : ''}${shift ? 'shift+' : ''}${key}`);
  };
  // By place too: some layouts have signs on the row of digits, and Option changes a Mac's letters.
  const place = (event.altKey && event.metaKey ? /^Key(.)$/ : /^Digit(.)$/).exec(event.code)?.[1];
  return named(shortcutKey(event)) ?? (place ? named(place.toLowerCase()) : undefined);
}

/** Runs a command from a key, a button or the native menu, as suits the place of the focus. */
export function dispatch(name: CommandName, services: Services): void {
  const field = focusedTextField();
  if (field && name === 'select-all') return field.select();
  // A field has `data-applied` while all its text is in the library, whose history is then the one to use.
  if (field && !field.hasAttribute('data-applied') && (name === 'undo' || name === 'redo')) {
    return void document.execCommand(name);
  }
  const behindDialog = name !== 'diagnostics' && document.querySelector('dialog[open]');
  if (!behindDialog && applies(name, services)) COMMANDS[name].run(services);
}

function focusedTextField(): HTMLInputElement | HTMLTextAreaElement | null {
  const element = document.activeElement;
  if (element instanceof HTMLInputElement)
    return ['range', 'checkbox'].includes(element.type) ? null : element;
  return element instanceof HTMLTextAreaElement ? element : null;
}
