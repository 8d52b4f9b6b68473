import { text, type Payload } from '../core/answer';
import { ME } from '../core/members';
import type { Call, MethodSpecs } from './call';

const BAD_TOKEN = { 98: 'Invalid auth token' };

function grant(call: Call, token: string | undefined, code: number): Payload {
  const perms = token && call.world.legacy.permsOf(token);
  if (!perms) throw call.error(code);
  const user = { nsid: ME.nsid, username: ME.username, fullname: ME.username };
  return { auth: { token: text(token), perms: text(perms), user } };
}

/** Sign-in as it was before OAuth. */
export const legacyAuthMethods: MethodSpecs = {
  'auth.getFrob': {
    perms: 'none',
    needsApiSig: true,
    run: ({ world }) => ({ frob: text(world.legacy.newFrob()) }),
  },
  'auth.getToken': {
    perms: 'none',
    needsApiSig: true,
    args: 'frob',
    errors: { 108: 'Invalid frob' },
    run: (call) => grant(call, call.world.legacy.redeemFrob(call.args.frob ?? ''), 108),
  },
  'auth.getFullToken': {
    perms: 'none',
    needsApiSig: true,
    args: 'mini_token',
    errors: { 1: 'Mini-token not found' },
    run: (call) => grant(call, call.world.legacy.redeemMiniToken(call.args.mini_token ?? ''), 1),
  },
  'auth.checkToken': {
    perms: 'none',
    needsApiSig: true,
    args: 'auth_token',
    errors: BAD_TOKEN,
    run: (call) => grant(call, call.args.auth_token, 98),
  },
  'auth.oauth.getAccessToken': {
    perms: 'none',
    needsApiSig: true,
    errors: BAD_TOKEN,
    run(call) {
      const { world } = call;
      const { auth_token: old = '' } = call.args;
      const perms = world.legacy.permsOf(old);
      if (!perms) throw call.error(98);
      world.legacy.retire(old);
      const { token, secret } = world.issueToken(perms);
      return { auth: { access_token: { oauth_token: token, oauth_token_secret: secret } } };
    },
  },
};
