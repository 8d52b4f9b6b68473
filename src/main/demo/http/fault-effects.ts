import { ApiError, text, type Answer } from '../core/answer';
import type { Fault, FaultEffect } from '../core/faults';
import { outcomeOf, type LoggedCall } from '../core/request-log';
import { oauthProblem } from './authenticate';
import { pause, Refusal, type Exchange, type Reply } from './exchange';
import { statusPage } from './html';

const WAIT_FIELD = 'non_pro_desktop_upload_wait_time';
const USUAL_MESSAGES: Record<number, string> = {
  3: 'General failure',
  14: 'Uploads are at capacity',
  105: 'Service currently unavailable',
  106: 'Write operation failed',
  201: 'The API is not currently available',
};

export interface Service {
  entry: LoggedCall;
  fault: Fault | undefined;
  /** Does what was asked, at once or that much later. May throw an `ApiError` or a `Refusal`. */
  perform(afterMs: number): Promise<Reply> | Reply;
  /** Writes an API answer in the format that the request expects. */
  present(answer: Answer): Reply;
}

/** Serves a request that has been read in full, with its fault if it met one. */
export async function serve(exchange: Exchange, service: Service): Promise<Reply | undefined> {
  const { fault, entry } = service;
  if (!fault) return attempt(service, 0);
  const { effect } = fault;
  entry.fault = effect.kind;
  if (effect.kind === 'conversion-failure') return attempt(service, 0);
  const reply = fault.perform ? await attempt(service, fault.performAfterMs) : undefined;
  await exchange.storage.flush();
  if (effect.kind !== 'delay') return fail(exchange, service, effect);
  await pause(exchange, effect.ms);
  return reply ?? attempt(service, 0);
}

export function resetConnection({ request }: Exchange): undefined {
  if (!request.socket.destroyed) request.socket.resetAndDestroy();
}

async function attempt(service: Service, afterMs: number): Promise<Reply> {
  try {
    const reply = await service.perform(afterMs);
    service.entry.outcome ??= 'ok';
    return reply;
  } catch (error) {
    if (error instanceof Refusal) {
      service.entry.outcome = error.outcome;
      return error.reply;
    }
    if (!(error instanceof ApiError)) throw error;
    service.entry.outcome = outcomeOf(error.toAnswer());
    return service.present(error.toAnswer());
  }
}

function fail(exchange: Exchange, service: Service, effect: FaultEffect): Reply | undefined {
  switch (effect.kind) {
    case 'status': {
      const reply = statusPage(effect.status);
      if (effect.retryAfter === undefined) return reply;
      return { ...reply, headers: { ...reply.headers, 'Retry-After': String(effect.retryAfter) } };
    }
    case 'error':
      return service.present(injectedError(effect).toAnswer());
    case 'oauth-problem':
      return oauthProblem(effect.problem).reply;
    case 'reset':
    case 'reset-before-read':
      return resetConnection(exchange);
    // The request was too short to cut, so the answer is cut instead.
    case 'reset-mid-body':
    case 'stall':
      exchange.response.writeHead(200, { 'Content-Length': 4096 });
      exchange.response.write(' '.repeat(64), () => {
        if (effect.kind === 'reset-mid-body') resetConnection(exchange);
      });
      return undefined;
    default:
      return undefined;
  }
}

function injectedError({
  code,
  message,
  waitSeconds,
  waitAs,
}: Extract<FaultEffect, { kind: 'error' }>): ApiError {
  const said = message ?? USUAL_MESSAGES[code] ?? `Error ${code}`;
  if (waitSeconds === undefined) return new ApiError(code, said);
  if (waitAs === 'element')
    return new ApiError(code, said, { siblings: { [WAIT_FIELD]: text(waitSeconds) } });
  return new ApiError(code, said, { attributes: { [WAIT_FIELD]: waitSeconds } });
}
