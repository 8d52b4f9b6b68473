import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import sharp from 'sharp';

/** A tile provider on loopback. Replace `answer` to make it behave otherwise. */
export async function startTileServer() {
  const png = await sharp({ create: { width: 256, height: 256, channels: 3, background: '#dfe8d4' } })
    .png()
    .toBuffer();
  const server = createServer((request, response) => {
    provider.requests.push(request);
    provider.answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const provider = {
    origin,
    template: `${origin}/{z}/{x}/{y}.png`,
    png,
    requests: [] as IncomingMessage[],
    send: (response: ServerResponse, headers: Record<string, string> = {}): void =>
      void response.writeHead(200, { 'Content-Type': 'image/png', ...headers }).end(png),
    answer: (response: ServerResponse): unknown => provider.send(response),
    close(): void {
      server.close();
      server.closeAllConnections();
    },
  };
  return provider;
}
