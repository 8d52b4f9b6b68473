import { randomUUID } from 'node:crypto';
import { ApiError } from '../core/answer';
import { outcomeOf } from '../core/request-log';
import { findMethod } from '../methods/table';
import { authenticate } from './authenticate';
import { logRequest, pause, type Handler } from './exchange';
import { serve } from './fault-effects';
import { formattedReply } from './formats';
import { readParams, withoutOAuth } from './params';

/** Flickr documents writes as POST only but names no code for a GET. This one clashes with no method's. */
const POST_REQUIRED = 120;

export const handleRest: Handler = async (exchange) => {
  const { flickr, request, response } = exchange;
  const params = await readParams(exchange);
  const args = withoutOAuth(params);
  const { method = '', format = 'rest' } = args;
  const writes = findMethod(method)?.writes ?? false;
  const entry = logRequest(exchange, { kind: 'rest', method, args, writes });
  const fault = flickr.faults.take({ kind: 'rest', args });
  response.setHeader('X-Flickr-API-Request', randomUUID());
  await pause(exchange, flickr.behaviour.latencyMs);

  return serve(exchange, {
    entry,
    fault,
    present: (answer) => formattedReply(answer, args),
    perform(afterMs) {
      const perms = authenticate(exchange, params);
      const signedTheOldWay = 'api_sig' in args && !params.some(([name]) => name.startsWith('oauth_'));
      if (findMethod(method)?.needsApiSig && !signedTheOldWay) throw new ApiError(97, 'Missing signature');
      if (format !== 'rest' && format !== 'json') throw new ApiError(111, `Format "${format}" not found`);
      if (writes && request.method !== 'POST') throw new ApiError(POST_REQUIRED, 'Method requires POST');
      const token =
        method === 'flickr.auth.oauth.checkToken' && params.find(([name]) => name === 'oauth_token');
      const answer = flickr.answerCall(method, token ? { ...args, oauth_token: token[1] } : args, {
        perms,
        afterMs,
      });
      entry.outcome = outcomeOf(answer);
      return formattedReply(answer, args);
    },
  });
};
