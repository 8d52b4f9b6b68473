import { join } from 'node:path';
import { z } from 'zod';
import { Emitter } from '../system/emitter';
import { JsonFile, type Storage } from '../system/json-file';
import { albumChangeSchema, applyAlbumChange, type AlbumChange } from './album-changes';
import { applyChange, changeSchema, type Change } from './changes';
import type { Library } from './library';
import type { Saveable } from './saver';

const STEPS_KEPT = 100;

const stepSchema = z.object({
  label: z.string(),
  undone: z.boolean(),
  changes: z.array(z.union([changeSchema, albumChangeSchema])),
});
/** `changes` takes the step back, or does it again if it is `undone`. */
type Step = z.infer<typeof stepSchema>;

export type AnyChange = Change | AlbumChange;

const subjectOf = (change: AnyChange): number | string =>
  'id' in change ? change.id : 'album' in change ? `album ${change.album}` : 'albums';

export interface StepTaken {
  label: string;
  ids: number[];
}

/** Undo and redo. Each step is a file, so the history outlives a restart and a new step writes only itself. */
export class History implements Saveable {
  // Before the photos, so that a removal is never on disk without the way back.
  readonly turn = 0;
  readonly changed = new Emitter();
  /** By number, oldest first. Undone steps follow the others. */
  private readonly steps = new Map<number, Step>();
  private readonly unsaved = new Set<number>();
  private lastNumber = 0;
  private gesture: string | undefined;

  private constructor(
    private readonly storage: Storage,
    private readonly folder: string,
    private readonly library: Library,
  ) {}

  static async open(storage: Storage, folder: string, library: Library): Promise<History> {
    const history = new History(storage, folder, library);
    const names = (await storage.disk.list(folder)).filter((name) => /^\d+\.json$/.test(name));
    const numbers = names.map((name) => parseInt(name)).sort((a, b) => a - b);
    const files = await Promise.all(numbers.map((number) => history.fileFor(number).load()));
    for (const [index, number] of numbers.entries()) {
      const step = files[index]?.data;
      if (step) history.steps.set(number, step);
      history.lastNumber = number;
    }
    return history;
  }

  get undoLabel(): string | null {
    return this.next(false)?.[1].label ?? null;
  }

  get redoLabel(): string | null {
    return this.next(true)?.[1].label ?? null;
  }

  /** Applies the changes as one step, or as more of the last step if they continue its gesture. */
  perform(label: string, changes: AnyChange[], gesture?: string): void {
    const reversals = this.apply(changes);
    if (reversals.length === 0) return;
    const last = this.steps.get(this.lastNumber);
    if (last && gesture !== undefined && gesture === this.gesture && last.label === label) {
      const covered = new Set(last.changes.map(subjectOf));
      const more = reversals.filter((change) => !covered.has(subjectOf(change)));
      if (more.length > 0) this.store(this.lastNumber, { ...last, changes: [...last.changes, ...more] });
      return;
    }
    this.gesture = gesture;
    for (const [number, step] of this.steps) if (step.undone) this.store(number, null);
    for (const number of [...this.steps.keys()].slice(0, 1 - STEPS_KEPT)) this.store(number, null);
    this.store(++this.lastNumber, { label, undone: false, changes: reversals });
  }

  undo(): StepTaken | null {
    return this.flip(this.next(false));
  }

  redo(): StepTaken | null {
    return this.flip(this.next(true));
  }

  async write(): Promise<void> {
    for (const number of [...this.unsaved]) {
      const step = this.steps.get(number);
      await (step ? this.fileFor(number).save(step) : this.storage.disk.remove(this.pathFor(number)));
      if (step === this.steps.get(number)) this.unsaved.delete(number);
    }
  }

  private next(undone: boolean): [number, Step] | undefined {
    return [...this.steps].filter(([, step]) => step.undone === undone).at(undone ? 0 : -1);
  }

  private flip(entry: [number, Step] | undefined): StepTaken | null {
    if (!entry) return null;
    const [number, { label, undone, changes }] = entry;
    const reversals = this.apply(changes);
    this.gesture = undefined;
    this.store(number, { label, undone: !undone, changes: reversals });
    return { label, ids: reversals.flatMap((change) => ('id' in change ? change.id : [])) };
  }

  private apply(changes: AnyChange[]): AnyChange[] {
    return changes.flatMap(
      (change): AnyChange | AnyChange[] =>
        ('id' in change ? applyChange(this.library, change) : applyAlbumChange(this.library, change)) ?? [],
    );
  }

  private store(number: number, step: Step | null): void {
    if (step) this.steps.set(number, step);
    else this.steps.delete(number);
    this.unsaved.add(number);
    this.library.saver.mark(this);
    this.changed.emit();
  }

  private fileFor(number: number): JsonFile<Step | null> {
    return new JsonFile<Step | null>(this.storage, this.pathFor(number), stepSchema, null);
  }

  private pathFor(number: number): string {
    return join(this.folder, `${number}.json`);
  }
}
