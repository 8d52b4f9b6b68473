import { z } from 'zod';
import type { Args } from './state';

const amount = z.number().nonnegative();

const effectSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('status'),
    status: z.int().min(400).max(599),
    retryAfter: z.union([amount, z.string().regex(/^[\w ,:]+$/)]).optional(),
  }),
  z.strictObject({
    kind: z.literal('error'),
    code: z.int(),
    message: z.string().optional(),
    waitSeconds: amount.optional(),
    waitAs: z.enum(['attribute', 'element']).optional(),
  }),
  z.strictObject({ kind: z.literal('oauth-problem'), problem: z.string().regex(/^\w+$/) }),
  z.strictObject({ kind: z.literal('reset-before-read') }),
  z.strictObject({ kind: z.literal('reset-mid-body'), afterBytes: amount.optional() }),
  z.strictObject({ kind: z.literal('stall'), afterBytes: amount.optional() }),
  z.strictObject({ kind: z.literal('reset') }),
  z.strictObject({ kind: z.literal('hang') }),
  z.strictObject({ kind: z.literal('delay'), ms: amount }),
  z.strictObject({ kind: z.literal('conversion-failure') }),
]);

const ruleSchema = z
  .strictObject({
    target: z.union([
      z.enum(['upload', 'replace', 'rest', 'oauth', 'image', 'any']),
      z.templateLiteral(['flickr.', z.string()]),
    ]),
    match: z.union([z.string(), z.record(z.string(), z.string())]).optional(),
    skip: z.int().nonnegative().default(0),
    times: z.union([z.int().positive(), z.literal('always')]).default(1),
    effect: effectSchema,
    perform: z.boolean().default(false),
    performAfterMs: amount.default(0),
  })
  .transform((rule) => ({ ...rule, perform: rule.perform || rule.performAfterMs > 0 }))
  .refine(
    ({ effect, performAfterMs }) =>
      performAfterMs === 0 || !['delay', 'conversion-failure'].includes(effect.kind),
    'performAfterMs needs an effect that loses the answer',
  )
  .refine(
    ({ effect, perform, target }) => !perform || !['upload', 'replace'].includes(target) || !cutsBody(effect),
    'An upload that never arrives in full cannot be performed; use the "reset" or "hang" effect',
  );

export type FaultEffect = z.output<typeof effectSchema>;
export type FaultRule = z.input<typeof ruleSchema>;
export type Fault = z.output<typeof ruleSchema> & { seen: number; fired: number };

export interface FaultSubject {
  kind: 'upload' | 'replace' | 'rest' | 'oauth' | 'image';
  /** The request's arguments, plus `filename` for an upload and `path` for OAuth and images. */
  args: Args;
}

export function cutsBody({ kind }: FaultEffect): boolean {
  return kind === 'reset-before-read' || kind === 'reset-mid-body' || kind === 'stall';
}

/** Decides which request meets which fault. Acting it out is up to the transport. */
export class Faults {
  #faults: Fault[] = [];

  add(...rules: FaultRule[]): void {
    this.addUnchecked(rules);
  }

  /** Takes one rule or a list from outside; throws, adding nothing, if any is invalid. */
  addUnchecked(rules: unknown): void {
    const parsed = z.array(ruleSchema).parse([rules].flat());
    this.#faults.push(...parsed.map((rule) => ({ ...rule, seen: 0, fired: 0 })));
  }

  clear(): void {
    this.#faults = [];
  }

  list(): Fault[] {
    return structuredClone(this.#faults);
  }

  /** Counts the request against every rule that it matches, and returns the first one that is due. */
  take(subject: FaultSubject, applies: (fault: Fault) => boolean = () => true): Fault | undefined {
    const matching = this.#faults.filter((fault) => applies(fault) && matches(fault, subject));
    for (const fault of matching) fault.seen++;
    const due = matching.find(
      ({ seen, skip, fired, times }) => seen > skip && (times === 'always' || fired < times),
    );
    if (due) due.fired++;
    return due;
  }
}

function matches({ target, match, effect }: Fault, { kind, args }: FaultSubject): boolean {
  if (target !== 'any' && target !== kind && !(kind === 'rest' && target === args.method)) return false;
  if (effect.kind === 'conversion-failure' && kind !== 'upload' && kind !== 'replace') return false;
  if (typeof match === 'string') return Object.values(args).includes(match);
  return Object.entries(match ?? {}).every(([name, value]) => args[name] === value);
}
