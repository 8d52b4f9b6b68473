import { createHmac, randomBytes } from 'node:crypto';

export type Params = (readonly [name: string, value: string])[];

export interface ApiKey {
  key: string;
  secret: string;
}

export interface Token {
  token: string;
  secret: string;
}

/** RFC 5849's encoding. It goes through UTF-8 bytes, as the wire does, so half a surrogate pair cannot throw. */
export function percentEncode(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString()).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function formEncode(params: Params): string {
  return params.map(([name, value]) => `${percentEncode(name)}=${percentEncode(value)}`).join('&');
}

export function baseString(method: string, url: string, params: Params): string {
  const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
  const normalised = params
    .map(([name, value]) => [percentEncode(name), percentEncode(value)] as const)
    .sort((a, b) => compare(a[0], b[0]) || compare(a[1], b[1]))
    .map((pair) => pair.join('='))
    .join('&');
  const { origin, pathname } = new URL(url);
  return [method.toUpperCase(), percentEncode(origin + pathname), percentEncode(normalised)].join('&');
}

export function signature(base: string, consumerSecret: string, tokenSecret: string): string {
  return createHmac('sha1', `${percentEncode(consumerSecret)}&${percentEncode(tokenSecret)}`)
    .update(base)
    .digest('base64');
}

export interface Signing {
  apiKey: ApiKey;
  token: Token | null;
  /** Flickr's time, in milliseconds. */
  now: number;
  /** Further `oauth_` parameters. They travel with the others, as the RFC wants them in one place. */
  extra?: Params;
}

/** The Authorization header for a POST whose body holds `params`. */
export function authorization(
  url: string,
  params: Params,
  { apiKey, token, now, extra = [] }: Signing,
): string {
  const oauth: Params = [
    ['oauth_consumer_key', apiKey.key],
    ['oauth_nonce', randomBytes(16).toString('hex')],
    ['oauth_signature_method', 'HMAC-SHA1'],
    ['oauth_timestamp', String(Math.floor(now / 1000))],
    ['oauth_version', '1.0'],
    ...extra,
  ];
  if (token) oauth.push(['oauth_token', token.token]);
  const base = baseString('POST', url, [...oauth, ...params]);
  oauth.push(['oauth_signature', signature(base, apiKey.secret, token?.secret ?? '')]);
  return `OAuth ${oauth.map(([name, value]) => `${name}="${percentEncode(value)}"`).join(', ')}`;
}
