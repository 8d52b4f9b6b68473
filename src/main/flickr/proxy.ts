import http from 'node:http';
import https from 'node:https';
import { getProxyForUrl } from 'proxy-from-env';
import { UserError } from '../../shared/errors';

/** Gives the proxy's address for a request, or null to go direct. */
export type ProxyLookup = (url: string) => Promise<string | null>;

export const noProxy: ProxyLookup = async () => null;

/** The proxy variables if any is set, with NO_PROXY honoured, and otherwise the system's setting. */
export function proxyLookup(system: ProxyLookup = noProxy): ProxyLookup {
  const configured = Object.entries(process.env).some(
    ([name, value]) => value && /^(https?|all)_proxy$/i.test(name),
  );
  if (!configured) return system;
  // A plain-HTTP stand-in takes the place of HTTPS hosts, so HTTPS_PROXY applies to it too.
  return async (url) => getProxyForUrl(url) || getProxyForUrl(url.replace(/^http:/, 'https:')) || null;
}

/** Connection pools, one for each route. */
export class Agents {
  private readonly agents = new Map<string, Promise<http.Agent>>();

  constructor(private readonly lookUp: ProxyLookup) {}

  /** Without `reuse`, each request has a new connection, which cannot have gone stale. */
  async for(url: string, reuse: boolean): Promise<http.Agent> {
    const proxy = await this.lookUp(url);
    const secure = url.startsWith('https:');
    const route = `${secure} ${reuse} ${proxy}`;
    const agent =
      this.agents.get(route) ??
      createAgent(proxy, secure, { keepAlive: reuse, timeout: reuse ? 4000 : undefined });
    this.agents.set(route, agent);
    return agent;
  }

  close(): void {
    for (const agent of this.agents.values()) agent.then((pool) => pool.destroy()).catch(() => {});
  }
}

async function createAgent(
  proxy: string | null,
  secure: boolean,
  options: http.AgentOptions,
): Promise<http.Agent> {
  if (!proxy) return secure ? new https.Agent(options) : new http.Agent(options);
  if (!URL.canParse(proxy)) throw new UserError('The proxy setting is not an address. Check HTTPS_PROXY.');
  const { keepAlive } = options;
  if (proxy.startsWith('socks'))
    return new (await import('socks-proxy-agent')).SocksProxyAgent(proxy, { keepAlive });
  if (secure) return new (await import('https-proxy-agent')).HttpsProxyAgent(proxy, { keepAlive });
  return new (await import('http-proxy-agent')).HttpProxyAgent(proxy, { keepAlive });
}
