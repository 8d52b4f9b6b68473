import type { FoundTag } from '../exiftool/tags';

/** Groups that describe the file or are computed, and so are not in its bytes. A JPEG comment is filed under File. */
export function isStored({ family, name }: FoundTag): boolean {
  return family === 'File' ? name === 'Comment' : family !== 'Composite' && family !== 'ExifTool';
}

/** ExifTool's arguments that replace a tag by these values, or delete it if there are none. They need -E. */
export function replace({ group, name }: Pick<FoundTag, 'group' | 'name'>, values: string[] = []): string[] {
  // Names come from the file, and one that is not plain could be read as something else.
  if (!/^\w[\w-]*:\w[\w-]*$/.test(`${group}:${name}`)) return [];
  const assignment = `-${group}:${name}=`;
  return values.length > 0 ? values.map((value) => assignment + escape(value)) : [assignment];
}

function escape(value: string): string {
  return value.replace(/[&\r\n]|^\s/g, (character) => `&#${character.charCodeAt(0)};`);
}
