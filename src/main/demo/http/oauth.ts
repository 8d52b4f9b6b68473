import { ME } from '../core/members';
import type { Args } from '../core/state';
import { formReply, oauthProblem, requireOAuthParams, verifySignature } from './authenticate';
import { logRequest, type Exchange, type Handler } from './exchange';
import { serve } from './fault-effects';
import { xmlReply } from './formats';
import { readParams } from './params';
import { percentEncode, type Params } from './signature';

function tokenEndpoint(
  required: string[],
  grant: (exchange: Exchange, params: Params, args: Args) => Args,
): Handler {
  return async (exchange) => {
    const { flickr, url } = exchange;
    const params = await readParams(exchange);
    const args = Object.fromEntries(params);
    return serve(exchange, {
      entry: logRequest(exchange, { kind: 'oauth', method: url.pathname }),
      fault: flickr.faults.take({ kind: 'oauth', args: { path: url.pathname } }),
      present: xmlReply,
      perform() {
        requireOAuthParams(args, ...required);
        if (args.oauth_consumer_key !== flickr.credentials.key) throw oauthProblem('consumer_key_unknown');
        const granted = Object.entries(grant(exchange, params, args));
        return formReply(granted.map(([name, value]) => `${name}=${percentEncode(value)}`).join('&'));
      },
    });
  };
}

export const handleRequestToken = tokenEndpoint(['callback'], (exchange, params, args) => {
  verifySignature(exchange, params, '');
  const { oauth_callback: callback = '' } = args;
  if (callback !== 'oob' && !URL.canParse(callback)) {
    throw oauthProblem('parameter_rejected', '&oauth_parameters_rejected=oauth_callback', 400);
  }
  const { token, secret } = exchange.flickr.credentials.beginRequest(callback);
  return { oauth_callback_confirmed: 'true', oauth_token: token, oauth_token_secret: secret };
});

export const handleAccessToken = tokenEndpoint(['token', 'verifier'], (exchange, params, args) => {
  const { credentials, behaviour } = exchange.flickr;
  const request = credentials.findRequest(args.oauth_token ?? '');
  if (!request) throw oauthProblem('token_rejected');
  verifySignature(exchange, params, request.secret);
  if (!request.approval) throw oauthProblem('token_rejected');
  const { verifier, perms } = request.approval;
  const accepted = behaviour.verifierDashesOptional ? [verifier, verifier.replaceAll('-', '')] : [verifier];
  if (!accepted.includes(args.oauth_verifier ?? '')) throw oauthProblem('verifier_invalid');
  credentials.endRequest(request);
  const { token, secret } = credentials.issue(perms);
  return {
    fullname: ME.username,
    oauth_token: token,
    oauth_token_secret: secret,
    user_nsid: ME.nsid,
    username: ME.username,
  };
});
