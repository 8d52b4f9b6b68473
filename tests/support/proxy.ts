import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A forward proxy that passes requests on to one origin only, and logs their paths. */
export async function startProxy(origin: string) {
  const paths: string[] = [];
  const server = createServer((incoming, outgoing) => {
    if (!incoming.url?.startsWith(`${origin}/`)) return void outgoing.writeHead(403).end();
    paths.push(new URL(incoming.url).pathname);
    const forwarded = request(
      incoming.url,
      { method: incoming.method, headers: incoming.headers, agent: false },
      (answer) => answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
    );
    incoming.pipe(forwarded.on('error', () => outgoing.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    paths,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
