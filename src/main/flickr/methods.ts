import type { z } from 'zod';
import { parsePayload } from './answer';
import type { Args, CallOptions, Wire } from './client';

/** The base of each family of typed methods. */
export abstract class Methods {
  constructor(
    protected readonly wire: Wire,
    protected readonly options: CallOptions,
  ) {}

  protected async ask<Schema extends z.ZodType>(
    method: string,
    args: Args,
    schema: Schema,
  ): Promise<z.output<Schema>> {
    return parsePayload(schema, await this.wire.call(`flickr.${method}`, args, this.options));
  }

  protected async tell(method: string, args: Args): Promise<void> {
    await this.wire.call(`flickr.${method}`, args, this.options);
  }
}
