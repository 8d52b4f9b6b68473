import { Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';

/** Spelling and the clipboard for text. The page has its own menus for photos, and cancels this one there. */
export function offerTextMenu(window: BrowserWindow): void {
  const contents = window.webContents;
  contents.on(
    'context-menu',
    (_event, { isEditable, selectionText, misspelledWord, dictionarySuggestions, editFlags }) => {
      if (!isEditable && !selectionText) return;
      const spelling: MenuItemConstructorOptions[] = [
        ...dictionarySuggestions.map((word) => ({
          label: word,
          click: () => contents.replaceMisspelling(word),
        })),
        {
          label: 'Add to Dictionary',
          click: () => contents.session.addWordToSpellCheckerDictionary(misspelledWord),
        },
        { type: 'separator' },
      ];
      Menu.buildFromTemplate([
        ...(misspelledWord ? spelling : []),
        { role: 'cut', enabled: editFlags.canCut, visible: isEditable },
        { role: 'copy', enabled: editFlags.canCopy },
        { role: 'paste', enabled: editFlags.canPaste, visible: isEditable },
        { role: 'selectAll', visible: isEditable },
      ]).popup({ window });
    },
  );
}
