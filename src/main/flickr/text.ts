import { decodeHTMLStrict } from 'entities';

/** The markup that Flickr knows. Anything else in angle brackets is the user's text. */
const MARKUP = String.raw`/?(?:a|b|blockquote|br|del|em|i|img|ins|p|s|strike|strong|u)(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'|[^\s>]+))*\s*/?`;
const TAG = new RegExp(`<${MARKUP}>`, 'gi');
const BEGINS_TAG = new RegExp(`^${MARKUP}(>|&gt;)`, 'i');

/** For a description from which Flickr dropped words that it took for unknown markup. */
export function withTextEscaped(description: string): string {
  return description.replace(new RegExp(`<(?!${MARKUP}>)`, 'gi'), '&lt;');
}

/**
 * A description as the user would have typed it. Flickr stores HTML, with entities and a `rel` on each link;
 * sending that back would add a layer of escaping. An entity stays only where decoding it would make markup.
 */
export function descriptionAsTyped(html: string): string {
  return html
    .replace(/(<a\s[^>]*?)\s+rel="[^"]*"/gi, '$1')
    .replace(/&#?\w+;/g, (entity, at: number, whole: string) => {
      const decoded = decodeHTMLStrict(entity);
      const rest = whole.slice(at + entity.length, at + entity.length + 500);
      const makesMarkup =
        (decoded === '<' && BEGINS_TAG.test(rest)) || (decoded === '&' && /^#?\w+;/.test(rest));
      return makesMarkup ? entity : decoded;
    });
}

const even = (value: string): string =>
  decodeHTMLStrict(value).normalize('NFC').replace(/\r\n?/g, '\n').trim();

/** Whether Flickr holds what was typed, allowing for its escaping. */
export function sameText(typed: string, held: string): boolean {
  return typed === held || even(typed) === even(held) || typed.trim() === even(held);
}

/** The same, also allowing for its tidying of markup and the links that it makes. */
export function sameWords(typed: string, held: string): boolean {
  const bare = (value: string): string => even(value.replace(TAG, ''));
  return sameText(typed, held) || bare(typed) === bare(held);
}

/** Tags travel as one string, separated by spaces. Commas may separate too, so they are quoted as well. */
export function tagString(tags: readonly string[]): string {
  return tags.map((tag) => (/[\s,]/.test(tag) ? `"${tag}"` : tag)).join(' ');
}
