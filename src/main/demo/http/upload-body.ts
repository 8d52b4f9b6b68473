import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { cutsBody, type Fault, type FaultSubject } from '../core/faults';
import type { LoggedCall } from '../core/request-log';
import type { ReceivedFile } from '../files/examine';
import type { Exchange } from './exchange';
import { resetConnection } from './fault-effects';
import { readMultipart } from './multipart';
import { headParams, withoutOAuth } from './params';
import type { Params } from './signature';

export interface UploadBody {
  params: Params;
  file?: ReceivedFile;
}

/** Streams one upload to disk at the speed of the link, acting out the faults that cut it short. */
export class UploadReceiver {
  readonly #params: Params;
  readonly #path: string;
  #file: ReceivedFile | undefined;
  #cut: { fault: Fault; afterBytes: number } | undefined;

  constructor(
    private readonly exchange: Exchange,
    private readonly entry: LoggedCall,
  ) {
    this.#params = headParams(exchange);
    this.#path = exchange.storage.newFilePath();
  }

  /** Undefined when the body never arrived in full; nothing is kept then. */
  async receive(): Promise<UploadBody | undefined> {
    const { exchange, entry } = this;
    // A rule with a `match` has to wait for the fields and the file's name.
    this.#takeFault((fault) => fault.match === undefined);
    try {
      await readMultipart(exchange, this.#paced(), this.#params, (content, name) =>
        this.#store(content, name),
      );
    } catch (error) {
      exchange.storage.discard(this.#path);
      entry.outcome = 'aborted';
      if (this.#cut) return this.#cut.fault.effect.kind === 'stall' ? undefined : resetConnection(exchange);
      if (exchange.request.socket.destroyed) return undefined;
      throw error;
    }
    entry.args = { ...withoutOAuth(this.#params), filename: this.#file?.name ?? '' };
    return { params: this.#params, file: this.#file };
  }

  #takeFault(applies: (fault: Fault) => boolean): void {
    if (this.#cut) return;
    const { flickr, request } = this.exchange;
    const subject: FaultSubject = { kind: this.entry.kind, args: this.entry.args };
    const fault = flickr.faults.take(
      subject,
      (candidate) => cutsBody(candidate.effect) && applies(candidate),
    );
    if (!fault) return;
    const { effect } = fault;
    const half = Math.floor(Number(request.headers['content-length'] ?? 0) / 2);
    const asked = 'afterBytes' in effect ? effect.afterBytes : undefined;
    this.#cut = { fault, afterBytes: effect.kind === 'reset-before-read' ? 0 : (asked ?? half) };
    this.entry.fault = effect.kind;
  }

  async *#paced(): AsyncGenerator<Buffer> {
    const { exchange, entry } = this;
    const { request, link, flickr } = exchange;
    let bytes = 0;
    const room = (): number => (this.#cut?.afterBytes ?? Infinity) - bytes;
    if (room() <= 0) throw new Error('Cut by a fault');
    // The socket has to stay open after a stall, so leaving the loop must not destroy the request.
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      entry.firstByteAt ??= flickr.world.now();
      for (let offset = 0; offset < chunk.length;) {
        const slice = chunk.subarray(offset, offset + Math.min(link.sliceBytes(), Math.ceil(room())));
        await link.carry(slice.length);
        offset += slice.length;
        entry.bytes = bytes += slice.length;
        entry.lastByteAt = flickr.world.now();
        yield slice;
        if (room() <= 0) throw new Error('Cut by a fault');
      }
    }
    if (this.#cut) throw new Error('Cut by a fault');
  }

  async #store(content: Readable, name: string): Promise<void> {
    // The body can fail while the file is still being opened; the loop below then reports it.
    content.on('error', () => undefined);
    this.entry.args = { ...withoutOAuth(this.#params), filename: name };
    this.#takeFault((fault) => fault.match !== undefined);
    const { maxPhotoBytes, maxVideoBytes } = this.exchange.flickr.behaviour;
    const worthKeeping = Math.max(maxPhotoBytes, maxVideoBytes);
    const hash = createHash('sha256');
    let size = 0;
    const handle = await open(this.#path, 'wx', 0o600);
    try {
      for await (const chunk of content as AsyncIterable<Buffer>) {
        if (size <= worthKeeping) await handle.appendFile(chunk);
        hash.update(chunk);
        size += chunk.length;
      }
    } finally {
      await handle.close();
    }
    this.#file = { name, path: this.#path, size, sha256: hash.digest('hex') };
  }
}
