import type { z } from 'zod';
import { Emitter } from '../system/emitter';
import { JsonFile, type Storage } from '../system/json-file';
import type { Saveable, Saver } from './saver';

/** A value in a file of its own. */
export class SavedValue<T> implements Saveable {
  readonly turn = 0;
  readonly changed = new Emitter();
  private current: T;

  private constructor(
    private readonly file: JsonFile<T>,
    private readonly saver: Saver,
  ) {
    this.current = file.data;
  }

  static async open<T>(
    storage: Storage,
    saver: Saver,
    path: string,
    schema: z.ZodType<T>,
    empty: T,
  ): Promise<SavedValue<T>> {
    return new SavedValue(await new JsonFile(storage, path, schema, empty).load(), saver);
  }

  get value(): T {
    return this.current;
  }

  set(value: T): void {
    this.current = value;
    this.saver.mark(this);
    this.changed.emit();
  }

  patch(changes: Partial<T>): void {
    this.set({ ...this.current, ...changes });
  }

  write(): Promise<void> {
    return this.file.save(this.current);
  }
}
