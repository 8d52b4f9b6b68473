import { createHash } from 'node:crypto';
import { ApiError } from '../core/answer';
import { ME } from '../core/members';
import type { Permission } from '../core/state';
import type { Exchange, Handler } from './exchange';
import { markup, page } from './html';
import { refuseForeignCaller } from './own-origin';
import { readParams } from './params';
import type { Params } from './signature';

function hasValidApiSig({ flickr }: Exchange, params: Params): boolean {
  const hash = createHash('md5').update(flickr.credentials.secret);
  const signed = params.filter(([name]) => name !== 'api_sig');
  for (const [name, value] of signed.sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b))))
    hash.update(name).update(value);
  return Object.fromEntries(params).api_sig === hash.digest('hex');
}

/** What a call without OAuth may do. An old token counts only under an `api_sig`. */
export function legacyPermission(exchange: Exchange, params: Params): Permission {
  const { api_sig: signature, auth_token: token } = Object.fromEntries(params);
  if (signature === undefined) {
    if (token === undefined) return 'none';
    throw new ApiError(97, 'Missing signature');
  }
  if (!hasValidApiSig(exchange, params)) throw new ApiError(96, 'Invalid signature');
  const perms = token === undefined ? 'none' : exchange.flickr.world.legacy.permsOf(token);
  if (!perms) throw new ApiError(98, 'Invalid auth token');
  return perms;
}

/** The old login page. With a frob it approves that; without one it shows a mini token. */
export const handleLegacyLogin: Handler = async (exchange) => {
  const { flickr, request, url } = exchange;
  const { legacy } = flickr.world;
  const { api_key: key, perms, frob } = Object.fromEntries(url.searchParams);
  if (key !== flickr.credentials.key || !hasValidApiSig(exchange, [...url.searchParams]))
    return page('This link is not signed', markup`<p>Its key or its signature is wrong.</p>`, 400);
  if (perms !== 'read' && perms !== 'write' && perms !== 'delete')
    return page('Unknown permission set', markup`<p>The app must ask for read, write or delete.</p>`, 400);
  if (frob !== undefined && !legacy.hasFrob(frob))
    return page('This link has expired', markup`<p>Get a new frob in the app.</p>`, 400);
  if (request.method !== 'POST') {
    return page(
      'Authorize this app the old way?',
      markup`<p>An app wants ${perms} permission for <strong>${ME.username}</strong>.</p>
<form method="post">
<button name="decision" value="allow">OK, I'll authorize it</button>
<button name="decision" value="deny">No thanks</button>
</form>`,
    );
  }

  refuseForeignCaller(exchange);
  if (Object.fromEntries(await readParams(exchange)).decision !== 'allow')
    return page('Not authorized', markup`<p>The app was given no access.</p>`);
  if (frob === undefined) {
    const code = legacy.newMiniToken(perms);
    return page('Authorized', markup`<p>Type this mini token into the app:</p><p id="code">${code}</p>`);
  }
  legacy.approveFrob(frob, perms);
  return page('Authorized', markup`<p>Go back to the app, which can now get its token.</p>`);
};
