import { Refusal, type Exchange } from './exchange';
import { statusPage } from './html';

/**
 * Any web page can send requests to a loopback port, or reach it under its own name by DNS rebinding.
 * Routes that need no signature therefore check whom the request came from and whom it was meant for.
 */
export function refuseForeignCaller({ request }: Exchange, { allowLinks = false } = {}): void {
  const { host = '', origin, 'sec-fetch-site': site } = request.headers;
  const port = request.socket.localPort;
  const ownHost = host === `127.0.0.1:${port}` || host === `localhost:${port}`;
  const ownOrigin = origin === undefined || origin === `http://${host}`;
  const ownPage = allowLinks || site === undefined || site === 'none' || site === 'same-origin';
  if (!ownHost || !ownOrigin || !ownPage) throw new Refusal(statusPage(403));
}
