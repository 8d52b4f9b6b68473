import { unescape } from 'node:querystring';
import type { Args } from '../core/state';
import { Refusal, type Exchange } from './exchange';
import { statusPage } from './html';
import { readMultipart } from './multipart';
import type { Params } from './signature';

const LARGEST_FORM_BYTES = 8 * 2 ** 20;

/** The parameters that arrive before the body: the query and the `Authorization` header. */
export function headParams({ request, url }: Exchange): Params {
  const header = /^OAuth\s+(.*)$/is.exec(request.headers.authorization ?? '')?.[1] ?? '';
  const inHeader = [...header.matchAll(/([^\s,=]+)="([^"]*)"/g)]
    .map(([, name = '', value = '']): [string, string] => [unescape(name), unescape(value)])
    .filter(([name]) => name !== 'realm');
  return [...url.searchParams, ...inHeader];
}

export function isMultipart({ request }: Exchange): boolean {
  return /^multipart\/form-data/i.test(request.headers['content-type'] ?? '');
}

/** Every parameter of a request that carries no photo. */
export async function readParams(exchange: Exchange): Promise<Params> {
  const params = headParams(exchange);
  if (exchange.request.method !== 'POST') return params;
  const body = await readBody(exchange);
  if (isMultipart(exchange)) {
    await readMultipart(exchange, [body], params);
  } else if (/^application\/x-www-form-urlencoded/i.test(exchange.request.headers['content-type'] ?? '')) {
    for (const pair of new URLSearchParams(body.toString())) params.push(pair);
  }
  return params;
}

export async function readBody({ request }: Exchange, largest = LARGEST_FORM_BYTES): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= largest) chunks.push(chunk);
  }
  if (size > largest) throw new Refusal(statusPage(413));
  return Buffer.concat(chunks);
}

export function withoutOAuth(params: Params): Args {
  return Object.fromEntries(params.filter(([name]) => !name.startsWith('oauth_')));
}
