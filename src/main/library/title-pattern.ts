import { fieldsOf, fileStem, type Photo } from './photo';

const PLACEHOLDER = /\{(name|rank|date|camera)\}/gi;

/** `rank` counts from 1. A placeholder with nothing to show is left out. */
export function titleFromPattern(pattern: string, photo: Photo, rank: number): string {
  const fields = fieldsOf(photo);
  const values: Record<string, string | undefined> = {
    name: photo.local ? fileStem(photo.local.file) : photo.remote?.fields.title,
    rank: String(rank),
    date: fields.taken?.slice(0, 10),
    camera: photo.local?.file.camera.name,
  };
  const title = pattern.replace(PLACEHOLDER, (_match, name: string) => values[name.toLowerCase()] ?? '');
  return title === pattern ? title : title.replace(/ {2,}/g, ' ').trim();
}
