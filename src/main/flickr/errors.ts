import { UserError } from '../../shared/errors';

export type Failure =
  | { kind: 'api'; method: string; code: number; reason: string }
  | { kind: 'oauth'; problem: string }
  | { kind: 'http'; status: number }
  /** `connected`: there was a connection, and it broke or stalled. `delivered`: the whole request had left. */
  | { kind: 'network'; code: string; connected: boolean; delivered: boolean }
  | { kind: 'malformed'; detail: string };

/** What a failure calls for. */
export type Remedy =
  /** There is no connection: wait for one. */
  | 'reconnect'
  /** Flickr asks for a pause. */
  | 'slow-down'
  | 'retry'
  /** The key or the token is no longer good. */
  | 'sign-in'
  /** The same request would fail again. */
  | 'give-up';

/** The name under which errors of the upload endpoint are told from those of methods. */
export const UPLOAD = 'upload';

const SHARED_TEMPORARY_CODES = [0, 105, 106, 201];
const OWN_TEMPORARY_CODES: Record<string, number[]> = {
  [UPLOAD]: [3],
  'flickr.photos.search': [10],
  'flickr.photos.geo.setLocation': [6],
  'flickr.photos.transform.rotate': [3],
};

export class FlickrError extends UserError {
  override name = 'FlickrError';

  constructor(
    readonly failure: Failure,
    /** How long Flickr asked to be left alone, in milliseconds. */
    readonly retryAfter: number | null = null,
  ) {
    super(describe(failure));
  }

  get remedy(): Remedy {
    const { failure } = this;
    switch (failure.kind) {
      case 'network':
        return failure.connected ? 'retry' : 'reconnect';
      case 'http':
        if (failure.status === 429) return 'slow-down';
        // Redirects and refusals that are not from the API come from a proxy or a hotel's login page.
        if (failure.status < 400 || [401, 403, 407, 511].includes(failure.status)) return 'reconnect';
        return failure.status >= 500 || failure.status === 408 ? 'retry' : 'give-up';
      case 'malformed':
        return 'retry';
      case 'oauth':
        return ['timestamp_refused', 'nonce_used'].includes(failure.problem) ? 'retry' : 'sign-in';
      case 'api':
        if ([98, 99, 100].includes(failure.code)) return 'sign-in';
        if (failure.method === UPLOAD && failure.code === 14) return 'slow-down';
        return [...SHARED_TEMPORARY_CODES, ...(OWN_TEMPORARY_CODES[failure.method] ?? [])].includes(
          failure.code,
        )
          ? 'retry'
          : 'give-up';
    }
  }

  /** Flickr may have carried out the request all the same. */
  get outcomeUnknown(): boolean {
    const { failure } = this;
    if (failure.kind === 'network') return failure.delivered;
    if (failure.kind === 'http')
      return failure.status >= 500 || failure.status < 400 || failure.status === 408;
    return failure.kind === 'malformed';
  }
}

/** Codes below 90 mean something else in each method, so pass errors of one known call. */
export function hasCode(error: unknown, ...codes: number[]): boolean {
  return error instanceof FlickrError && error.failure.kind === 'api' && codes.includes(error.failure.code);
}

/** For `catch`: takes the given codes as the answer null. */
export function nullOnCode(...codes: number[]): (error: unknown) => null {
  return (error) => {
    if (hasCode(error, ...codes)) return null;
    throw error;
  };
}

const SIGN_IN_AGAIN = 'Flickr no longer accepts this sign-in. Sign in again.';
const BAD_KEY = 'Flickr does not accept this API key. Check that it was copied whole and is still active.';

const OAUTH_MESSAGES: Record<string, string> = {
  consumer_key_unknown: BAD_KEY,
  consumer_key_rejected: BAD_KEY,
  signature_invalid: 'Flickr refused the signature. Check that the secret belongs to this API key.',
  token_rejected: SIGN_IN_AGAIN,
  token_revoked: SIGN_IN_AGAIN,
  token_expired: SIGN_IN_AGAIN,
  verifier_invalid: 'Flickr did not accept that code. Check it against the page in your browser.',
  timestamp_refused: 'Flickr refused the time on the request. Check this computer’s clock.',
  parameter_absent: 'Flickr needs you to sign in for this.',
};

const UPLOAD_MESSAGES: Record<number, string> = {
  0: 'Flickr is not taking this kind of upload at the moment.',
  3: 'The file did not reach Flickr whole.',
  4: 'Flickr found the file empty.',
  5: 'Flickr does not recognise this type of file.',
  6: 'This Flickr account has reached its upload limit.',
  7: 'This Flickr account has reached its limit for videos.',
  8: 'The file is larger than Flickr allows.',
  14: 'Flickr is at capacity and asks for a pause.',
  15: 'A free Flickr account takes only photos whose safety level is Safe.',
  93: 'The file is larger than Flickr allows.',
};

function describe(failure: Failure): string {
  switch (failure.kind) {
    case 'api':
      return describeCode(failure.method, failure.code, failure.reason);
    case 'oauth':
      return OAUTH_MESSAGES[failure.problem] ?? `Flickr refused the sign-in (${failure.problem}).`;
    case 'http':
      if (failure.status === 429) return 'Flickr asks for a pause between requests.';
      if (failure.status === 407)
        return 'The proxy asks for a user name and password. Put them in HTTPS_PROXY.';
      if (failure.status === 413) return 'The request is larger than Flickr allows.';
      return failure.status >= 500
        ? `Flickr is having trouble (HTTP ${failure.status}).`
        : `A web page came back in place of Flickr’s answer (HTTP ${failure.status}).`;
    case 'network':
      if (/CERT|SELF_SIGNED|LEAF/.test(failure.code)) {
        return `The connection to Flickr cannot be trusted (${failure.code}). Check the network and this computer’s date.`;
      }
      if (!failure.connected) return 'Flickr cannot be reached. Check the connection.';
      return failure.code === 'ETIMEDOUT' ? 'Flickr stopped responding.' : 'The connection to Flickr broke.';
    case 'malformed':
      return `Flickr’s answer could not be read: ${failure.detail}.`;
  }
}

function describeCode(method: string, code: number, reason: string): string {
  const own = method === UPLOAD ? UPLOAD_MESSAGES[code] : undefined;
  if (own) return own;
  if (code === 98) return SIGN_IN_AGAIN;
  if (code === 100) return BAD_KEY;
  if (SHARED_TEMPORARY_CODES.includes(code)) return `Flickr is unavailable at the moment (error ${code}).`;
  return `Flickr refused: ${reason.slice(0, 200).replace(/\.$/, '')} (error ${code}).`;
}
