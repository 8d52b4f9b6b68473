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
export const ids = z.array(id);
export const text = z.string().max(10_000);
export const sortKey = z.enum(['taken', 'name', 'rating', 'reverse']);
