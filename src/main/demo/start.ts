import { randomUUID } from 'node:crypto';
import { once, setMaxListeners } from 'node:events';
import type { AddressInfo } from 'node:net';
import { changeBehaviour, type Behaviour } from './core/behaviour';
import { DemoFlickr } from './core/demo-flickr';
import { Renderer } from './files/renderer';
import { Storage } from './files/storage';
import { Link } from './http/link';
import { createDemoServer } from './http/server';

export interface DemoOptions {
  /** On 127.0.0.1. Default: any free port. */
  port?: number;
  /** Keeps state and files here across restarts. Without it, all is gone on `close`. */
  dataDir?: string;
  /** Starts a new account with generated photos, albums and groups. */
  seedLibrary?: boolean;
  behaviour?: Partial<Behaviour>;
  /** Drives dates, tickets and list lag. Delays and the link speed use real time. */
  now?: () => number;
}

export interface RunningDemo {
  /** The origin, with no trailing slash. */
  url: string;
  key: string;
  secret: string;
  /** An access token with `write` permission. */
  token: string;
  tokenSecret: string;
  flickr: DemoFlickr;
  close(): Promise<void>;
}

export async function startDemo(options: DemoOptions = {}): Promise<RunningDemo> {
  const behaviour = changeBehaviour({}, options.behaviour ?? {});
  const storage = await Storage.open(options.dataDir);
  const save = (): void => storage.changed(() => flickr.snapshot());
  const flickr = new DemoFlickr({
    behaviour,
    now: options.now,
    seedLibrary: options.seedLibrary,
    seed: randomUUID(),
    state: storage.state,
    onChange: save,
    onFileReleased: (path) => storage.discard(path),
  });

  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const link = new Link(() => flickr.behaviour.linkBytesPerSecond, closing.signal);
  const { server, idle } = createDemoServer({
    flickr,
    storage,
    link,
    renderer: new Renderer(),
    closing: closing.signal,
  });
  const shutDown = async (): Promise<void> => {
    closing.abort();
    const stopped = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await Promise.all([stopped, idle()]);
    await storage.close();
  };

  try {
    save();
    await storage.flush();
    await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');
  } catch (error) {
    await shutDown();
    throw error;
  }

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  flickr.world.origin = url;
  const { key, secret, startToken } = flickr.credentials;
  let closed: Promise<void> | undefined;
  const close = (): Promise<void> => (closed ??= shutDown());
  return { url, key, secret, token: startToken.token, tokenSecret: startToken.secret, flickr, close };
}
