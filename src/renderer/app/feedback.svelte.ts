import { messageOf } from '../../shared/errors';
import { Declined } from './declined';

export interface Toast {
  message: string;
  failure?: boolean;
  action?: { label: string; run: () => void };
}

/** Passing words to the user: one toast at a time, and announcements for screen readers. */
export class Feedback {
  toast = $state.raw<Toast | null>(null);
  /** An object, so that saying the same thing twice is still a change. */
  announcement = $state.raw({ text: '' });

  announce(text: string): void {
    this.announcement = { text };
  }

  show(toast: Toast): void {
    this.toast = toast;
    if (!toast.failure) this.announce(toast.message);
  }

  dismiss(): void {
    this.toast = null;
  }

  /** For work with no control of its own to show an error beside. Tells whether it succeeded. */
  async attempt(work: Promise<unknown>): Promise<boolean> {
    try {
      await work;
      return true;
    } catch (error) {
      if (!(error instanceof Declined)) this.show({ message: messageOf(error), failure: true });
      return false;
    }
  }
}
