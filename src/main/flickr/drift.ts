import { z } from 'zod';

// Flickr's types drift: between methods, between XML and JSON, and over the years. These take every form seen.

/** A plain value or element text, as a string. */
export const text = z.union([
  z.string(),
  z.number().transform(String),
  z
    .object({ _content: z.union([z.string(), z.number()]).default('') })
    .transform(({ _content }) => String(_content)),
]);

export const id = text.pipe(z.string().trim().min(1));

export const number = text.pipe(z.string().trim().min(1)).pipe(z.coerce.number<string>());

/** Null for a number that is absent, empty or a word such as "lots". */
export const maybeNumber = number.nullable().catch(null);

export const flag = z
  .unknown()
  .optional()
  .transform((value) => value === true || value === 1 || value === '1' || value === 'true');

/** XML gives one repeated element as itself, and none as nothing. */
export function list<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z
    .unknown()
    .optional()
    .transform((value): unknown[] =>
      Array.isArray(value) ? value : value === undefined || value === null ? [] : [value],
    )
    .pipe(z.array(item) as z.ZodType<z.output<Item>[], unknown[]>);
}

/** An element whose only content is a list. In XML an empty one is a string. */
export function wrappedList<Item extends z.ZodType>(name: string, item: Item): z.ZodType<z.output<Item>[]> {
  return z
    .unknown()
    .optional()
    .transform((value) => z.looseObject({}).safeParse(value).data?.[name])
    .pipe(list(item));
}
