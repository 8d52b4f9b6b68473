import { decodeHTML } from 'entities';

/** The words of Flickr's HTML, with its line breaks and nothing else of its markup. */
export function plainText(html: string): string {
  const bare = html
    .replace(/<(script|style)\b[^<>]*>[^<]*<\/\1>/gi, '')
    .replace(/<br\s*\/?>\r?\n?|<\/(p|li|div|blockquote|d[dt])>/gi, '\n')
    .replace(/<\/?[a-z][^<>]*>/gi, '');
  return decodeHTML(bare)
    .replace(/\r\n?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
