import type { Attachment } from 'svelte/attachments';

/** Shows a dialog, and when it goes hands the focus back to whatever has it now. */
export function modal(): Attachment<HTMLDialogElement> {
  const opener = document.activeElement;
  return (dialog) => {
    dialog.showModal();
    // A dialog that is removed, and not closed, does not do this by itself.
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  };
}
