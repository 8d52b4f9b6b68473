/** Splits typed tags into those that are finished and the one that is being typed. */
export function splitAtLastTag(text: string): { finished: string; partial: string } {
  const start = text.search(/[^,;，、；،]*$/);
  const insideQuotes = (text.slice(0, start).match(/["“”„]/g)?.length ?? 0) % 2 === 1;
  if (insideQuotes) return { finished: text, partial: '' };
  return { finished: text.slice(0, start), partial: text.slice(start).trim() };
}

/** Puts a suggestion in place of the tag being typed, quoted if it would otherwise be read as several. */
export function completeTag(text: string, tag: string): string {
  return splitAtLastTag(text).finished + (/[,;，、；،]/.test(tag) ? `"${tag}"` : tag);
}
