import type { MenuCommand } from '../../shared/contract';
import { request } from '../app/bridge';
import { hasCommandKey, shortcutKey } from '../app/keys';
import type { Services } from '../app/services';
import { ZOOM_STEP } from '../grid/viewport.svelte';

export type Command = MenuCommand | 'add-files' | 'add-folder' | 'search' | 'replace';

/** Each is pressed with Ctrl, or Cmd on a Mac. */
const SHORTCUTS: Partial<Record<string, Command>> = {
  z: 'undo',
  'shift+z': 'redo',
  y: 'redo',
  a: 'select-all',
  o: 'add-files',
  'shift+o': 'add-folder',
  ',': 'settings',
  '=': 'zoom-in',
  '+': 'zoom-in',
  'shift++': 'zoom-in',
  '-': 'zoom-out',
  u: 'upload',
  f: 'search',
  'shift+f': 'replace',
};

export function commandFor(event: KeyboardEvent): Command | undefined {
  if (!hasCommandKey(event) || event.altKey || event.isComposing) return undefined;
  return SHORTCUTS[`${event.shiftKey ? 'shift+' : ''}${shortcutKey(event)}`];
}

/** Runs a command from the keyboard or the native menu, as suits the place of the focus. */
export function runCommand(command: Command, services: Services, openSettings: () => void): void {
  const { grid, history, uploader, welcome, feedback, panes, viewing, organiser } = services;
  const field = focusedTextField();
  if (field && command === 'select-all') return field.select();
  // A field has `data-applied` while all its text is in the library, whose history is then the one to use.
  if (field && !field.hasAttribute('data-applied') && (command === 'undo' || command === 'redo')) {
    return void document.execCommand(command);
  }
  if (document.querySelector('dialog[open]')) return;
  if (command === 'settings') return openSettings();
  if (command === 'add-files' || command === 'add-folder') {
    return void feedback.attempt(
      request('import.choose', { what: command === 'add-files' ? 'files' : 'folder' }),
    );
  }
  if (command === 'console') {
    welcome.close();
    viewing.close();
    return panes.open('console');
  }
  if (welcome.shown || !panes.showsLibrary) return;
  // The other commands act on what the large view covers.
  if (viewing.isOpen && command !== 'undo' && command !== 'redo') return;

  switch (command) {
    case 'undo':
      return history.undo();
    case 'redo':
      return history.redo();
    case 'select-all':
      grid.selection.selectAll();
      return grid.viewport.focus();
    case 'zoom-in':
      return grid.viewport.zoomBy(ZOOM_STEP);
    case 'zoom-out':
      return grid.viewport.zoomBy(1 / ZOOM_STEP);
    case 'search':
      return focusSearch();
    case 'replace':
      organiser.dialog = 'replace';
      return;
    case 'upload':
      return uploader.start();
  }
}

function focusSearch(): void {
  const box = document.querySelector<HTMLInputElement>('#search');
  box?.focus();
  box?.select();
}

function focusedTextField(): HTMLInputElement | HTMLTextAreaElement | null {
  const element = document.activeElement;
  if (element instanceof HTMLInputElement) return element.type === 'range' ? null : element;
  return element instanceof HTMLTextAreaElement ? element : null;
}
