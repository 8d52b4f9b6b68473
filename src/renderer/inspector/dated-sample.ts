import { request } from '../app/bridge';

export interface DatedPhoto {
  id: number;
  title: string;
  taken: string;
}

/** Up to three photos that have a date: the first two and the last. */
export async function datedSample(ids: number[]): Promise<DatedPhoto[]> {
  const sample: DatedPhoto[] = [];
  let rest = ids;
  for (const fromEnd of [false, false, true]) {
    const photo = await firstDated(fromEnd ? rest.toReversed() : rest);
    if (!photo) break;
    sample.push(photo);
    rest = rest.slice(rest.indexOf(photo.id) + 1);
  }
  return sample;
}

/** A summary gives the first photo's date and whether any differs, which is enough to search by halves. */
async function firstDated(ids: number[]): Promise<DatedPhoto | null> {
  const [id] = ids;
  if (id === undefined) return null;
  const { title, taken } = (await request('photos.summary', { ids })).values;
  if (taken.value) return { id, title: title.value, taken: taken.value };
  if (!taken.mixed) return null;
  const half = Math.ceil(ids.length / 2);
  return (await firstDated(ids.slice(0, half))) ?? firstDated(ids.slice(half));
}
