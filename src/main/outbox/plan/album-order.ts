/**
 * An album's members after a batch joins it. Newcomers go last, the batch takes its places in rank order,
 * and every other member stays where it is.
 */
export function arrangeAlbum(
  members: readonly string[],
  added: readonly string[],
  ranked: readonly string[],
): string[] {
  const places = [...new Set([...members, ...added])];
  const present = new Set(places);
  const queue = ranked.filter((id) => present.has(id));
  const inBatch = new Set(queue);
  let next = 0;
  return places.map((id) => (inBatch.has(id) ? (queue[next++] ?? id) : id));
}
