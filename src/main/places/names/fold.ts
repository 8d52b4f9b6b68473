import { fold as withoutAccents } from '../../../shared/query';

/** Folds each line of a text, which is far quicker than folding many names one by one. */
export function foldLines(text: string): string {
  return withoutAccents(text)
    .replace(/[\p{M}\p{Cf}'‘ʻʼ`]/gu, '')
    .replace(/[^\p{L}\p{N}\n]+/gu, ' ')
    .replace(/\b(?:saint|sankt) /g, 'st ')
    .replace(/^ | $/gm, '');
}

/** A name without case, accents or punctuation. */
export function fold(name: string): string {
  return foldLines(name.replaceAll('\n', ' '));
}
