import { extname, join } from 'node:path';
import { withoutExtension } from '../metadata/sidecar';
import { isDeveloped } from './names';

/** The files of one folder that belong to other files: sidecars, and JPEGs beside a RAW. */
export class Neighbours {
  readonly #sidecars = new Map<string, string>();
  readonly #developed = new Map<string, string>();

  constructor(
    private readonly folder: string,
    names: Iterable<string>,
  ) {
    for (const name of names) {
      const index = /\.xmp$/i.test(name) ? this.#sidecars : isDeveloped(name) ? this.#developed : undefined;
      index?.set(keyOf(withoutExtension(name)), name);
    }
  }

  /** `name.jpg.xmp` wins over `name.xmp`, which a RAW of the same name may share. */
  sidecarOf(name: string): string | undefined {
    if (this.#sidecars.size === 0) return undefined;
    return this.#pathOf(this.#sidecars.get(keyOf(name)) ?? this.#sidecars.get(keyOf(withoutExtension(name))));
  }

  developedFrom(rawName: string): string | undefined {
    return this.#pathOf(this.#developed.get(keyOf(withoutExtension(rawName))));
  }

  #pathOf(name: string | undefined): string | undefined {
    return name && join(this.folder, name);
  }
}

/** Programs differ in the case of extensions, and file systems in how they spell accents. */
function keyOf(name: string): string {
  return (withoutExtension(name) + extname(name).toLowerCase()).normalize('NFC');
}
