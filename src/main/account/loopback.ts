import { once } from 'node:events';
import { createServer as createHttpServer, type ServerResponse } from 'node:http';
import { createServer, type AddressInfo, type Socket } from 'node:net';

const TLS_HANDSHAKE = 0x16;
const CALLBACK_PATH = '/proofsheet';

export interface LoopbackEvents {
  /** Returns whether the token is the one awaited. Only then is the listener used up. */
  onRedirect(token: string, verifier: string): boolean;
  /** The browser came with https, which a listener without a certificate cannot speak. */
  onHttps(): void;
}

export interface Loopback {
  callback: string;
  close(): void;
}

/** Listens on a random port of 127.0.0.1 for the one redirect that ends a sign-in. */
export async function listenForRedirect(events: LoopbackEvents): Promise<Loopback> {
  const undecided = new Set<Socket>();
  const close = (): void => {
    server.close();
    for (const socket of undecided) socket.destroy();
  };

  const pages = createHttpServer((request, response) => {
    const [path, query] = (request.url ?? '').split('?');
    const params = new URLSearchParams(query);
    const [token, verifier] = [params.get('oauth_token'), params.get('oauth_verifier')];
    if (
      !server.listening ||
      path !== CALLBACK_PATH ||
      !token ||
      !verifier ||
      !events.onRedirect(token, verifier)
    ) {
      return reply(response, 400, 'This is not the sign-in that Proofsheet is waiting for.');
    }
    reply(response, 200, 'Proofsheet has your answer. You can close this tab and go back to it.');
    close();
  });

  // The first byte tells TLS from HTTP, so connections pass through a plain server first.
  const server = createServer((socket) => {
    undecided.add(socket);
    socket.on('error', () => {}).once('close', () => undecided.delete(socket));
    socket.once('data', (first: Buffer) => {
      undecided.delete(socket);
      if (first[0] === TLS_HANDSHAKE) {
        socket.destroy();
        return events.onHttps();
      }
      socket.pause().unshift(first);
      pages.emit('connection', socket);
      socket.resume();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { callback: `http://127.0.0.1:${(server.address() as AddressInfo).port}${CALLBACK_PATH}`, close };
}

function reply(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, {
    'Content-Type': 'text/plain; charset=utf-8',
    'Cache-Control': 'no-store',
    Connection: 'close',
  });
  response.end(message);
}
