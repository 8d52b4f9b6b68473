import type { Notice } from '../../shared/views';
import { Emitter } from '../system/emitter';

export class Notices {
  readonly changed = new Emitter();
  all: Notice[] = [];
  private lastId = 0;

  /** Returns its id. A message that is showing already is not shown twice. */
  add(severity: Notice['severity'], message: string): number {
    const showing = this.all.find((notice) => notice.message === message);
    if (showing) return showing.id;
    this.all = [...this.all, { id: ++this.lastId, severity, message }];
    this.changed.emit();
    return this.lastId;
  }

  dismiss(id: number): void {
    if (!this.all.some((notice) => notice.id === id)) return;
    this.all = this.all.filter((notice) => notice.id !== id);
    this.changed.emit();
  }
}
