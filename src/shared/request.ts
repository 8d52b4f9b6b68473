import { z } from 'zod';

export interface Request<Schema extends z.ZodType, Result> {
  args: Schema;
  /** Only carries the type. */
  result?: Result;
}

export function takes<Shape extends z.ZodRawShape>(
  shape: Shape,
): Request<z.ZodObject<Shape>, undefined> & { gives<Result>(): Request<z.ZodObject<Shape>, Result> } {
  const args = z.object(shape);
  return { args, gives: () => ({ args }) };
}

export const id = z.number().int().nonnegative();
/** The page packs a long list, which then crosses the bridge as one block of memory. */
export const ids = z.union([z.instanceof(Uint32Array).transform((packed) => [...packed]), z.array(id)]);
export const text = z.string().max(10_000);
export const sortKey = z.enum(['taken', 'name', 'rating', 'reverse']);
