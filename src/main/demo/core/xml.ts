import type { Answer, Payload } from './answer';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#039;',
};
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeMarkup(value: string): string {
  return value.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** Flickr's JSON is a mechanical image of its XML, so the XML is derived back from it. */
export function toXml(answer: Answer): string {
  const body = answer.stat === 'ok' ? answer : failureBody(answer);
  return `<?xml version="1.0" encoding="utf-8" ?>\n${element('rsp', body)}\n`;
}

function failureBody({ code, message, extra }: Extract<Answer, { stat: 'fail' }>): Payload {
  return { stat: 'fail', err: { code, msg: message, ...extra?.attributes }, ...extra?.siblings };
}

function element(name: string, node: unknown): string {
  if (Array.isArray(node)) return node.map((item) => element(name, item)).join('\n');
  if (typeof node !== 'object' || node === null) return `<${name}>${scalar(node)}</${name}>`;
  let attributes = '';
  let content = '';
  for (const [key, value] of Object.entries(node)) {
    if (value === undefined) continue;
    if (key === '_content') content += scalar(value);
    else if (typeof value === 'object' && value !== null) content += onOwnLine(element(key, value), content);
    else attributes += ` ${key}="${scalar(value).replace(/\n/g, '&#10;').replace(/\t/g, '&#9;')}"`;
  }
  if (content === '' && name !== 'rsp') return `<${name}${attributes} />`;
  return `<${name}${attributes}>${content}</${name}>`;
}

function onOwnLine(child: string, before: string): string {
  if (child === '') return '';
  return `${before === '' ? '\n' : ''}${child}\n`;
}

function scalar(value: unknown): string {
  if (typeof value === 'boolean') return value ? '1' : '0';
  return escapeMarkup(String(value ?? '').replace(NOT_IN_XML, '')).replace(/\r/g, '&#13;');
}
