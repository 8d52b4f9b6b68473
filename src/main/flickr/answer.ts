import { decodeXML } from 'entities';
import { XMLParser } from 'fast-xml-parser';
import { z } from 'zod';
import { FlickrError } from './errors';

export interface RawAnswer {
  status: number;
  body: string;
  /** The Retry-After header, in milliseconds. */
  retryAfter?: number | null;
}

// Gives XML the shape of Flickr's JSON. Values stay text, as album ids exceed what a number holds.
const xml = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  textNodeName: '_content',
  parseTagValue: false,
  trimValues: false,
  // Only XML's own entities are decoded, never ones that a document declares.
  processEntities: false,
  tagValueProcessor: (_name, value) => decodeXML(value),
  attributeValueProcessor: (_name, value) => decodeXML(value),
});

const loose = z.looseObject({});
const envelopeSchema = z.looseObject({ stat: z.enum(['ok', 'fail']) });
const refusalSchema = z.object({
  code: z.coerce.number(),
  message: z.string().optional(),
  msg: z.string().optional(),
});
const waitSchema = z.object({ non_pro_desktop_upload_wait_time: z.coerce.number().positive() });

/** The payload of a successful answer. Flickr's content types mislead, so the body says what it is. */
export function readAnswer(method: string, answer: RawAnswer): Record<string, unknown> {
  const envelope = envelopeSchema.safeParse(parseBody(answer.body.trim())).data;
  if (!envelope) throw unexpected(answer);
  if (envelope.stat === 'ok') return envelope;
  const refusal = refusalSchema.safeParse(envelope.err ?? envelope).data;
  if (!refusal) throw unexpected(answer);
  const seconds = (waitSchema.safeParse(envelope).data ?? waitSchema.safeParse(envelope.err).data)
    ?.non_pro_desktop_upload_wait_time;
  throw new FlickrError(
    { kind: 'api', method, code: refusal.code, reason: refusal.message ?? refusal.msg ?? 'no reason given' },
    seconds ? seconds * 1000 : answer.retryAfter,
  );
}

/** The form-encoded answer of the two token endpoints. */
export function readTokenAnswer(answer: RawAnswer): Record<string, string> {
  const fields = new URLSearchParams(answer.body.trim());
  if (answer.status !== 200 || !fields.has('oauth_token')) throw unexpected(answer);
  return Object.fromEntries(fields);
}

/** Parses a payload, naming the field that does not fit. */
export function parsePayload<Schema extends z.ZodType>(schema: Schema, payload: unknown): z.output<Schema> {
  const result = schema.safeParse(payload);
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join('.') || 'its content';
  throw new FlickrError({ kind: 'malformed', detail: `${field} is missing or not as expected` });
}

function parseBody(body: string): unknown {
  try {
    if (body.startsWith('{')) return JSON.parse(body);
    if (/^(<\?xml[^>]*>\s*)?<rsp[\s\S]*<\/rsp>$/.test(body)) return loose.parse(xml.parse(body)).rsp;
  } catch {
    // Reported by the caller, with the status.
  }
  return undefined;
}

function unexpected({ status, body, retryAfter }: RawAnswer): FlickrError {
  // Only the problem's name is kept: the rest of the body can hold the key and the token.
  const problem = /^\s*oauth_problem=(\w{1,60})/.exec(body)?.[1];
  if (problem) return new FlickrError({ kind: 'oauth', problem });
  if (status !== 200) return new FlickrError({ kind: 'http', status }, retryAfter);
  const detail = /^\s*<(!doctype|html)/i.test(body)
    ? 'it is a web page'
    : 'it is incomplete or not from the API';
  return new FlickrError({ kind: 'malformed', detail });
}
