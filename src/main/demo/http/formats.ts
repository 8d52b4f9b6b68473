import type { Answer } from '../core/answer';
import type { Args } from '../core/state';
import { toXml } from '../core/xml';
import type { Reply } from './exchange';

/** Flickr's current "unknown method" error comes as XML whatever was asked for. */
const ALWAYS_XML_CODE = 212;

export function xmlReply(answer: Answer): Reply {
  return { type: 'text/xml; charset=utf-8', body: toXml(answer) };
}

export function formattedReply(answer: Answer, args: Args): Reply {
  if (args.format !== 'json' || (answer.stat === 'fail' && answer.code === ALWAYS_XML_CODE))
    return xmlReply(answer);
  const json = JSON.stringify(answer.stat === 'fail' ? { ...answer, extra: undefined } : answer)
    .replaceAll('/', '\\/')
    .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  if (args.nojsoncallback === '1') return { type: 'application/json', body: json };
  const callback = /^[\w$.]+$/.exec(args.jsoncallback ?? '')?.[0] ?? 'jsonFlickrApi';
  return { type: 'text/javascript; charset=utf-8', body: `${callback}(${json})` };
}
