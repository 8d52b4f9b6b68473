import { cutsBody } from '../core/faults';
import { outcomeOf } from '../core/request-log';
import { processingTime } from '../core/upload';
import { examine } from '../files/examine';
import { authenticate } from './authenticate';
import { logRequest, pause, type Handler } from './exchange';
import { serve } from './fault-effects';
import { xmlReply } from './formats';
import { isMultipart, readParams, withoutOAuth } from './params';
import { UploadReceiver, type UploadBody } from './upload-body';

/** Upload and replace. Nothing is checked until the whole body is in, the timestamp included. */
export const handleUpload: Handler = async (exchange) => {
  const { flickr, request, storage, url } = exchange;
  if (request.method !== 'POST')
    return xmlReply({ stat: 'fail', code: 116, message: 'Uploads require POST' });
  const kind = url.pathname.includes('replace') ? 'replace' : 'upload';
  const entry = logRequest(exchange, { kind, method: kind, writes: true });
  const body: UploadBody | undefined = isMultipart(exchange)
    ? await new UploadReceiver(exchange, entry).receive()
    : { params: await readParams(exchange) };
  if (!body) return undefined;

  const fields = withoutOAuth(body.params);
  const fault = flickr.faults.take({ kind, args: entry.args }, ({ effect }) => !cutsBody(effect));
  let handedOver = false;
  try {
    return await serve(exchange, {
      entry,
      fault,
      present: xmlReply,
      async perform(afterMs) {
        const perms = authenticate(exchange, body.params, { needsToken: true });
        const file = body.file && (await examine(body.file));
        // A client that gives up during this wait still gets its photo stored.
        if (file && fields.async !== '1') await pause(exchange, processingTime(flickr.world, file));
        const failConversion = fault?.effect.kind === 'conversion-failure';
        handedOver = true;
        const answer = flickr.answerUpload(fields, file, {
          replace: kind === 'replace',
          perms,
          afterMs,
          failConversion,
        });
        entry.outcome = outcomeOf(answer);
        return xmlReply(answer);
      },
    });
  } finally {
    if (body.file && !handedOver) storage.discard(body.file.path);
  }
};
