import { createHmac } from 'node:crypto';

/** Names and values in the order sent. A name may repeat, and every copy is signed. */
export type Params = [string, string][];

export function percentEncode(value: string): string {
  let encoded = '';
  for (const byte of Buffer.from(value)) {
    const character = String.fromCharCode(byte);
    encoded += /[\w.~-]/.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  }
  return encoded;
}

export function baseString(method: string, url: string, params: Params): string {
  const order = (a: string, b: string): number => Number(a > b) - Number(a < b);
  const pairs = params
    .filter(([name]) => name !== 'oauth_signature')
    .map(([name, value]) => [percentEncode(name), percentEncode(value)] as const)
    .sort((a, b) => order(a[0], b[0]) || order(a[1], b[1]));
  return [method, url, pairs.map((pair) => pair.join('=')).join('&')].map(percentEncode).join('&');
}

export function signatureOf(base: string, consumerSecret: string, tokenSecret: string): string {
  const key = `${percentEncode(consumerSecret)}&${percentEncode(tokenSecret)}`;
  return createHmac('sha1', key).update(base).digest('base64');
}
