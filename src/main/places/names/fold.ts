/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ə: 'a',
};

/** Folds each line of a text, which is far quicker than folding many names one by one. */
export function foldLines(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}'‘’ʻʼ`]/gu, '')
    .replace(/[ßæœøłđðþħıə]/g, (letter) => PLAIN[letter] ?? letter)
    .replace(/[^\p{L}\p{N}\n]+/gu, ' ')
    .replace(/\b(?:saint|sankt) /g, 'st ')
    .replace(/^ | $/gm, '');
}

/** A name without case, accents or punctuation. */
export function fold(name: string): string {
  return foldLines(name.replaceAll('\n', ' '));
}
