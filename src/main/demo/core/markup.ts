import { decodeHTMLStrict } from 'entities';
import type { Behaviour } from './behaviour';
import { escapeMarkup } from './xml';

const TAG = /(<\/?[a-z][^<>]*>)/gi;
const PLAIN_TAGS = new Set(['b', 'strong', 'i', 'em', 'u', 's', 'del', 'blockquote']);

/** A description as Flickr stores it: a few tags kept, links marked with `rel`, the rest entity-encoded. */
export function storedDescription(written: string): string {
  return written
    .split(TAG)
    .map((part, index) => (index % 2 === 1 ? keptTag(part) : encodeText(part)))
    .join('')
    .trim();
}

export function storedTitle(written: string, behaviour: Behaviour): string {
  const title = written.trim();
  if (behaviour.titleMarkup === 'escape') return title.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return behaviour.titleMarkup === 'strip' ? title.replace(TAG, '') : title;
}

export function plainText(html: string): string {
  return decodeHTMLStrict(html.replace(TAG, ''));
}

function encodeText(text: string): string {
  return text
    .replace(/&(?!(?:[a-z][a-z0-9]*|#\d+|#x[0-9a-f]+);)/gi, '&amp;')
    .replace(/[<>"]/g, (character) => escapeMarkup(character));
}

function keptTag(tag: string): string {
  const [, slash = '', written = ''] = /^<(\/?)(\w+)/.exec(tag) ?? [];
  const name = written.toLowerCase();
  if (PLAIN_TAGS.has(name) || (name === 'a' && slash)) return `<${slash}${name}>`;
  if (name !== 'a') return '';
  const [, , href] = /\shref\s*=\s*(["'])((?:https?:|mailto:).*?)\1/i.exec(tag) ?? [];
  return href ? `<a href="${encodeText(href)}" rel="noreferrer nofollow">` : '<a>';
}
