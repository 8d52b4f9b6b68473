import http from 'node:http';
import https from 'node:https';
import { codeOf } from '../../shared/errors';
import { SECOND } from '../system/clock';
import { VERSION } from '../system/version';
import { FlickrError } from './errors';
import { Agents, type ProxyLookup } from './proxy';

export interface Body {
  contentType: string;
  length: number;
  /** The next chunk is asked for only when the last one has left, so a chunk's buffer may be used again. */
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export interface HttpRequest {
  url: string;
  /** A request without a body is a GET. */
  body?: Body;
  authorization?: string;
  /** Sent on a new connection, and given longer to be answered. */
  bulky?: boolean;
  signal?: AbortSignal;
}

export interface HttpResponse {
  status: number;
  headers: http.IncomingHttpHeaders;
  bytes: Buffer;
}

/** Limits on time without progress. Total time has none. */
export interface Patience {
  stall: number;
  /** After an upload's last byte, which may still have megabytes of socket buffer ahead of it. */
  bulkyAnswer: number;
}

const DEFAULT_PATIENCE: Patience = { stall: 45 * SECOND, bulkyAnswer: 120 * SECOND };
const MAX_ANSWER_BYTES = 32 * 2 ** 20;
const USER_AGENT = `Proofsheet/${VERSION} (desktop uploader for Flickr)`;

/** HTTP for every request that the app makes. It follows no redirect, so credentials stay where they were sent. */
export class Transport {
  private readonly agents: Agents;

  constructor(
    proxy: ProxyLookup,
    private readonly patience = DEFAULT_PATIENCE,
  ) {
    this.agents = new Agents(proxy);
  }

  async send({ url, body, authorization, bulky = false, signal }: HttpRequest): Promise<HttpResponse> {
    const agent = await this.agents.for(url, !bulky);
    signal?.throwIfAborted();
    const request = (url.startsWith('https:') ? https : http).request(url, {
      agent,
      method: body ? 'POST' : 'GET',
      headers: {
        'User-Agent': USER_AGENT,
        ...(authorization && { Authorization: authorization }),
        ...(body && { 'Content-Type': body.contentType, 'Content-Length': body.length }),
      },
    });
    return new Exchange(request, this.patience.stall, signal).run(
      body,
      bulky ? this.patience.bulkyAnswer : this.patience.stall,
    );
  }

  close(): void {
    this.agents.close();
  }
}

/** One request and its answer, with a watchdog that runs only while the other side is being waited for. */
class Exchange {
  private connected = false;
  private delivered = false;
  private answering = false;
  private settled = false;
  private watchdog: NodeJS.Timeout | undefined;
  private fail: (error: unknown) => void = () => {};

  constructor(
    private readonly request: http.ClientRequest,
    private readonly stall: number,
    private readonly signal: AbortSignal | undefined,
  ) {}

  async run(body: Body | undefined, answerPatience: number): Promise<HttpResponse> {
    const abort = (): void => this.fail(this.signal?.reason);
    try {
      return await new Promise<HttpResponse>((resolve, reject) => {
        this.fail = reject;
        this.signal?.addEventListener('abort', abort);
        this.request.on('error', (error) => this.broke(codeOf(error)));
        this.request.on('response', (response) => this.receive(response, resolve));
        this.request.on('socket', (socket) => {
          const ready = (): void => {
            this.connected = true;
            this.write(body, answerPatience).catch(reject);
          };
          if (socket.connecting) socket.once('encrypted' in socket ? 'secureConnect' : 'connect', ready);
          else ready();
        });
        this.expectProgress(this.stall);
      });
    } catch (error) {
      this.request.destroy();
      throw error;
    } finally {
      this.settled = true;
      clearTimeout(this.watchdog);
      this.signal?.removeEventListener('abort', abort);
      // An early answer leaves a half-sent body behind.
      if (!this.request.writableEnded) this.request.destroy();
    }
  }

  private async write(body: Body | undefined, answerPatience: number): Promise<void> {
    let remaining = body?.length ?? 0;
    clearTimeout(this.watchdog);
    for await (const chunk of body?.chunks ?? []) {
      if (this.settled || this.answering) return;
      remaining -= chunk.length;
      this.delivered = remaining === 0;
      this.expectProgress(this.stall);
      await this.writeChunk(chunk, this.delivered);
      if (!this.answering) clearTimeout(this.watchdog);
    }
    this.delivered = true;
    if (!this.request.writableEnded) this.request.end();
    if (!this.answering) this.expectProgress(answerPatience);
  }

  /** Also resolves when the request closes, so that the body's source always gets to clean up. */
  private writeChunk(chunk: Uint8Array, last: boolean): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        this.request.off('close', done);
        resolve();
      };
      this.request.once('close', done);
      if (last) this.request.end(chunk, done);
      else this.request.write(chunk, done);
    });
  }

  private receive(response: http.IncomingMessage, resolve: (response: HttpResponse) => void): void {
    const parts: Buffer[] = [];
    let size = 0;
    this.answering = true;
    this.expectProgress(this.stall);
    response.on('data', (part: Buffer) => {
      size += part.length;
      parts.push(part);
      this.expectProgress(this.stall);
      if (size > MAX_ANSWER_BYTES)
        this.fail(new FlickrError({ kind: 'malformed', detail: 'it is larger than 32 MB' }));
    });
    response.on('error', (error) => this.broke(codeOf(error)));
    response.on('end', () =>
      resolve({ status: response.statusCode ?? 0, headers: response.headers, bytes: Buffer.concat(parts) }),
    );
  }

  private expectProgress(within: number): void {
    clearTimeout(this.watchdog);
    if (!this.settled) this.watchdog = setTimeout(() => this.broke('ETIMEDOUT'), within);
  }

  private broke(code = 'ECONNRESET'): void {
    this.fail(
      new FlickrError({ kind: 'network', code, connected: this.connected, delivered: this.delivered }),
    );
  }
}
