import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdit, mergeEdits } from '../../../src/shared/edit';
import { BLANK_FIELDS, type Fields } from '../../../src/shared/fields';

const tags = fc.subarray(['a', 'b', 'c', 'd']);
const albums = fc.subarray([1, 2, 3]);
const edit = fc.record(
  { title: fc.string(), addTags: tags, removeTags: tags, addAlbums: albums, removeAlbums: albums },
  { requiredKeys: [] },
);
const unordered = (fields: Fields) => ({
  ...fields,
  tags: fields.tags.toSorted(),
  albums: fields.albums.toSorted(),
});

test('merging two edits has the effect of one after the other', () => {
  const property = fc.property(tags, albums, edit, edit, (tags, albums, first, second) => {
    const fields = { ...BLANK_FIELDS, tags, albums };
    expect(unordered(applyEdit(fields, mergeEdits(first, second)))).toEqual(
      unordered(applyEdit(applyEdit(fields, first), second)),
    );
  });
  fc.assert(property, { seed: 1 });
});
