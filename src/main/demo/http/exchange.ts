import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DemoFlickr } from '../core/demo-flickr';
import type { FaultSubject } from '../core/faults';
import type { LoggedCall } from '../core/request-log';
import type { Args } from '../core/state';
import type { Renderer } from '../files/renderer';
import type { Storage } from '../files/storage';
import type { Link } from './link';

/** What all requests share. */
export interface Site {
  flickr: DemoFlickr;
  storage: Storage;
  renderer: Renderer;
  link: Link;
  /** Aborted when the server closes. */
  closing: AbortSignal;
}

export interface Exchange extends Site {
  request: IncomingMessage;
  response: ServerResponse;
  url: URL;
}

export interface Reply {
  status?: number;
  type?: string;
  headers?: Record<string, string>;
  body?: string | Buffer | { path: string; size: number };
}

/** Returns no reply when it has dropped the connection or means to leave it hanging. */
export type Handler = (exchange: Exchange) => Promise<Reply | undefined>;

/** Ends a request early with this reply. */
export class Refusal extends Error {
  constructor(
    readonly reply: Reply,
    readonly outcome = `status ${reply.status}`,
  ) {
    super(outcome);
  }
}

/** Rejects when the server closes, so that no timer outlives it. */
export async function pause({ closing }: Site, ms: number): Promise<void> {
  if (ms > 0) await sleep(ms, undefined, { signal: closing });
}

export function logRequest(
  { flickr }: Site,
  entry: { kind: FaultSubject['kind']; method: string; args?: Args; writes?: boolean },
): LoggedCall {
  return flickr.log.add({ args: {}, writes: false, ...entry, time: flickr.world.now(), via: 'http' });
}
