import { ApiError } from '../core/answer';
import type { Args, Permission } from '../core/state';
import { Refusal, type Exchange, type Reply } from './exchange';
import { legacyPermission } from './legacy-auth';
import { baseString, signatureOf, type Params } from './signature';

const ALWAYS_REQUIRED = ['consumer_key', 'nonce', 'signature', 'signature_method', 'timestamp'];

export function formReply(body: string, status = 200): Reply {
  return { status, type: 'text/plain; charset=utf-8', body };
}

export function oauthProblem(problem: string, detail = '', status = 401): Refusal {
  return new Refusal(formReply(`oauth_problem=${problem}${detail}`, status), problem);
}

export function requireOAuthParams(args: Args, ...more: string[]): void {
  const absent = [...ALWAYS_REQUIRED, ...more].map((name) => `oauth_${name}`).filter((name) => !args[name]);
  if (absent.length > 0)
    throw oauthProblem('parameter_absent', `&oauth_parameters_absent=${absent.join('%26')}`, 400);
}

/** Checks method, timestamp and signature. A nonce may be reused, as on Flickr. */
export function verifySignature(
  { flickr, request, url }: Exchange,
  params: Params,
  tokenSecret: string,
): void {
  const args = Object.fromEntries(params);
  if (args.oauth_signature_method !== 'HMAC-SHA1') throw oauthProblem('signature_method_rejected', '', 400);
  const driftMs = Math.abs(Number(args.oauth_timestamp) - flickr.world.seconds()) * 1000;
  if (!(driftMs <= flickr.behaviour.timestampToleranceMs)) throw oauthProblem('timestamp_refused');
  const base = baseString(request.method ?? 'GET', url.origin + url.pathname, params);
  if (args.oauth_signature !== signatureOf(base, flickr.credentials.secret, tokenSecret)) {
    throw oauthProblem('signature_invalid', `&debug_sbs=${base}`);
  }
}

/** What a REST call or an upload may do. Throws an `ApiError` or an OAuth `Refusal`. */
export function authenticate(exchange: Exchange, params: Params, { needsToken = false } = {}): Permission {
  const { credentials, behaviour } = exchange.flickr;
  const args = Object.fromEntries(params);
  const signed = params.some(([name]) => name.startsWith('oauth_'));
  if (signed) requireOAuthParams(args, ...(needsToken ? ['token'] : []));

  const key = args.oauth_consumer_key ?? args.api_key ?? '';
  if (key !== credentials.key) {
    const reason = /^[0-9a-f]{32}$/.test(key) ? 'Key not found' : 'Key has invalid format';
    throw new ApiError(100, `Invalid API Key (${reason})`);
  }
  if (!signed) return legacyPermission(exchange, params);

  const token = args.oauth_token ? credentials.find(args.oauth_token) : undefined;
  if (args.oauth_token && !token) {
    throw behaviour.badToken === 'code-98'
      ? new ApiError(98, 'Invalid auth token')
      : oauthProblem('token_rejected');
  }
  verifySignature(exchange, params, token?.secret ?? '');
  return token?.perms ?? 'none';
}
