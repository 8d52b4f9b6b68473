import type { Size } from '../orientation';

/**
 * The metadata of one file before any precedence is applied, under ExifTool's names such as
 * `EXIF:DateTimeOriginal` or `XMP-dc:Subject`. A value in several languages has the default one first.
 */
export class Records {
  readonly #values = new Map<string, string[]>();

  get isEmpty(): boolean {
    return this.#values.size === 0;
  }

  /** Blank values are dropped, and of two records with one name the first stays. */
  set(name: string, values: readonly string[]): void {
    const tidied = values.map(tidyText).filter(Boolean);
    if (tidied.length > 0 && !this.#values.has(name)) this.#values.set(name, tidied);
  }

  list(name: string): string[] {
    return this.#values.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return this.#values.get(name)?.[0];
  }

  /** Takes fractions too, as XMP writes `28/10`. */
  number(name: string): number | undefined {
    const [numerator, denominator = '1'] = this.text(name)?.split('/') ?? [];
    const value = Number(numerator) / Number(denominator);
    return Number.isFinite(value) ? value : undefined;
  }
}

export function tidyText(text: string): string {
  return text.replace(/\0.*/s, '').replace(/\r\n?/g, '\n').trim();
}

/** What the file itself holds, without its sidecar. */
export interface Embedded {
  records: Records;
  /** As displayed. */
  size: Size | undefined;
}
