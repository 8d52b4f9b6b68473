import { session } from 'electron';

const PROXY_SCHEMES: Record<string, string> = {
  PROXY: 'http',
  HTTPS: 'https',
  SOCKS: 'socks4a',
  SOCKS4: 'socks4a',
  SOCKS5: 'socks5h',
};

/** Chromium reads the system's settings and runs its PAC file, and answers like "PROXY host:8080; DIRECT". */
export async function systemProxy(url: string): Promise<string | null> {
  const [kind = '', address] =
    (await session.defaultSession.resolveProxy(url)).split(';')[0]?.trim().split(/\s+/) ?? [];
  return address && PROXY_SCHEMES[kind] ? `${PROXY_SCHEMES[kind]}://${address}` : null;
}
