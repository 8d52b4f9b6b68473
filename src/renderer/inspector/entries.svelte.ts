import { messageOf } from '../../shared/errors';
import { Declined } from '../app/declined';
import type { Feedback } from '../app/feedback.svelte';
import type { SavedWorkspace } from '../app/workspace.svelte';
import { sameMembers } from '../grid/order';
import type { Selection } from '../grid/selection.svelte';
import { ENTRY_KINDS, ENTRY_NAMES, type EntryName } from './entry-kinds';
import type { Inspection } from './inspection.svelte';

type ByEntry = Partial<Record<EntryName, string>>;

/**
 * Text that means nothing until it is whole: tags, a location, an album, a date. It is saved in the
 * workspace with the photos it was typed for, and is applied to those whatever is selected by then.
 */
export class Entries {
  errors = $state<ByEntry>({});
  notes = $state<ByEntry>({});
  /** Shown between applying a value and hearing it back, so that the old one does not flash up. */
  #awaitingEcho = $state<ByEntry>({});
  /** Text that the user has just said no to. It stays in its field, and only Enter there offers it again. */
  #declined: ByEntry = {};
  #sending: Promise<unknown> = Promise.resolve();
  readonly #workspace: SavedWorkspace;
  readonly #selection: Selection;
  readonly #inspection: Inspection;
  readonly #feedback: Feedback;

  constructor(workspace: SavedWorkspace, selection: Selection, inspection: Inspection, feedback: Feedback) {
    this.#workspace = workspace;
    this.#selection = selection;
    this.#inspection = inspection;
    this.#feedback = feedback;
  }

  isUnapplied(name: EntryName): boolean {
    return this.#workspace.unfinished?.text[name] !== undefined;
  }

  /** What the field shows in place of the photos' own value, if anything. */
  text(name: EntryName): string | undefined {
    return this.#workspace.unfinished?.text[name] ?? this.#awaitingEcho[name];
  }

  type(name: EntryName, text: string): void {
    const unfinished = this.#workspace.unfinished ?? { ids: this.#selection.ids, text: {} };
    this.#workspace.unfinished = { ids: unfinished.ids, text: { ...unfinished.text, [name]: text } };
    this.errors[name] = this.notes[name] = this.#declined[name] = undefined;
  }

  discard(name: EntryName): void {
    this.errors[name] = undefined;
    if (this.#declined[name]) this.notes[name] = this.#declined[name] = undefined;
    if (!this.#workspace.unfinished) return;
    const { ids, text } = this.#workspace.unfinished;
    const { [name]: discarded, ...rest } = text;
    if (discarded !== undefined)
      this.#workspace.unfinished = Object.keys(rest).length > 0 ? { ids, text: rest } : null;
  }

  /** Text that is not valid stays in its field, with the reason. */
  apply(name: EntryName): void {
    const unfinished = this.#workspace.unfinished;
    const text = unfinished?.text[name];
    if (!unfinished || text === undefined) return;
    const leavingField = !(document.activeElement instanceof HTMLInputElement);
    if (this.#declined[name] && leavingField) return;
    try {
      const sent = ENTRY_KINDS[name].send(text, unfinished.ids);
      this.discard(name);
      this.#sending = Promise.all([this.#sending, this.#follow(name, text, unfinished.ids, sent)]);
    } catch (error) {
      this.errors[name] = messageOf(error);
    }
  }

  /** Resolves when the main process has all the valid text. */
  async applyAll(): Promise<void> {
    for (const name of ENTRY_NAMES) if (!this.#declined[name]) this.apply(name);
    await this.#sending;
  }

  /** Settles text that was typed for other photos than those now selected. */
  selectionChanged(): void {
    const unfinished = this.#workspace.unfinished;
    if (unfinished && this.#isSelected(unfinished.ids)) return;
    if (unfinished) {
      void this.applyAll();
      const refusal = Object.values(this.errors).find(Boolean);
      if (refusal) this.#reportLeftBehind(refusal);
      this.#workspace.unfinished = null;
    }
    this.errors = {};
    this.notes = {};
    this.#declined = {};
    this.#awaitingEcho = {};
  }

  async #follow(name: EntryName, text: string, ids: number[], sent: Promise<string[]>): Promise<void> {
    if (ENTRY_KINDS[name].showsValue) this.#awaitingEcho[name] = text;
    try {
      const notes = (await sent).join(' ');
      if (this.#isSelected(ids)) this.notes[name] = notes;
      else if (notes) this.#feedback.show({ message: notes });
      await this.#inspection.refresh();
    } catch (error) {
      if (error instanceof Declined) return this.#keepDeclined(name, text, ids);
      if (!this.#isSelected(ids)) return this.#reportLeftBehind(messageOf(error));
      if (!this.isUnapplied(name)) this.type(name, text);
      this.errors[name] = messageOf(error);
    } finally {
      this.#awaitingEcho[name] = undefined;
    }
  }

  #keepDeclined(name: EntryName, text: string, ids: number[]): void {
    if (!this.#isSelected(ids) || this.isUnapplied(name)) return;
    this.type(name, text);
    this.#declined[name] = text;
    this.notes[name] = 'Not applied. Enter applies it, and Esc drops it.';
  }

  #isSelected(ids: number[]): boolean {
    return sameMembers(ids, this.#selection.ids);
  }

  #reportLeftBehind(reason: string): void {
    this.#feedback.show({ message: `Not applied. ${reason}`, failure: true });
  }
}
