import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Editor } from '../../../src/main/library/editor';
import { History } from '../../../src/main/library/history';
import { Library } from '../../../src/main/library/library';
import { fieldsOf, newDraft } from '../../../src/main/library/photo';
import type { MediaFile } from '../../../src/shared/media';
import { mediaFile, memoryDisk } from '../../support/memory';
import { VirtualClock } from '../../support/virtual-time';

async function setUp(files: MediaFile[], disk = memoryDisk()) {
  const storage = { disk, clock: new VirtualClock(), report() {} };
  const library = await Library.open(storage, '/data');
  for (const [index, file] of files.entries())
    library.put(newDraft(library.newId(), index + 1, file, 'private', 0));
  const editor = new Editor(library, await History.open(storage, '/data/history', library));
  return {
    disk,
    library,
    editor,
    shown: () => library.listed().map(fieldsOf),
    titles: () => library.listed().map((photo) => fieldsOf(photo).title),
  };
}
const named = (...names: string[]) => names.map((name) => mediaFile(name));

test('adding a tag merges, and one undo restores each photo', async () => {
  const { editor, shown } = await setUp([
    mediaFile('1', { keywords: ['a'] }),
    mediaFile('2', { keywords: ['b', 'C'] }),
  ]);
  editor.edit([1, 2], { addTags: ['c'] });
  expect(shown().map(({ tags }) => tags)).toEqual([
    ['a', 'c'],
    ['b', 'C'],
  ]);
  editor.undo();
  expect(shown().map(({ tags }) => tags)).toEqual([['a'], ['b', 'C']]);
});

test('the keystrokes of one title are one step, and undo works after a restart', async () => {
  const { editor, library, disk } = await setUp(named('a', 'b'));
  for (const title of ['H', 'He', 'Hey']) editor.edit([1], { title }, 'typing');
  editor.remove([2]);
  await library.flush();
  const restarted = await setUp([], disk);
  expect(restarted.titles()).toEqual(['Hey']);
  expect([restarted.editor.undo()?.label, restarted.editor.undo()?.label, restarted.editor.undo()]).toEqual([
    'Remove',
    'Change title',
    null,
  ]);
  expect(restarted.titles()).toEqual(['a', 'b']);
});

test('undoing a location leaves a draft with no say in it', async () => {
  const { editor, library } = await setUp([mediaFile('a', { location: { lat: 1, lon: 2 } })]);
  editor.edit([1], { location: null });
  editor.undo();
  expect(library.get(1)!.pending).toEqual({});
});

test('sorting is natural by name, puts undated photos last, and keeps a selection in its own places', async () => {
  const { editor, titles } = await setUp([
    mediaFile('IMG_10', { rating: 5 }),
    mediaFile('IMG_9', { taken: '2020-01-02 00:00:00' }),
    mediaFile('img_100', { taken: '2020-01-01 00:00:00' }),
  ]);
  editor.sort(null, 'name');
  expect(titles()).toEqual(['IMG_9', 'IMG_10', 'img_100']);
  editor.sort([2, 3], 'reverse');
  expect(titles()).toEqual(['img_100', 'IMG_10', 'IMG_9']);
  editor.sort(null, 'taken');
  expect(titles()).toEqual(['img_100', 'IMG_9', 'IMG_10']);
  editor.sort(null, 'rating');
  expect(titles()).toEqual(['IMG_10', 'img_100', 'IMG_9']);
});

test('moving into the same gap again and again keeps the order right', async () => {
  const { editor, library } = await setUp(named('a', 'b', 'c'));
  for (let round = 0; round < 80; round++) {
    const [first, second, third] = library.listed().map(({ id }) => id);
    editor.move([third!], second!);
    expect(library.listed().map(({ id }) => id)).toEqual([first, third, second]);
  }
});

test('title patterns and date shifts work on each photo’s own values', async () => {
  const { editor, shown } = await setUp([
    mediaFile('a', { taken: '2024-03-31 01:30:00', camera: { name: 'X100' } }),
    mediaFile('b'),
  ]);
  editor.shiftDates([1, 2], 3600);
  expect(editor.title([1, 2], '{rank}. {name} {date} {camera} {other}')).toEqual([
    '1. a 2024-03-31 X100 {other}',
    '2. b {other}',
  ]);
  expect(shown().map(({ taken }) => taken)).toEqual(['2024-03-31 02:30:00', null]);
});

test('any actions can be undone and redone, step by step', async () => {
  const ids = fc.subarray([1, 2, 3, 4, 5], { minLength: 1 });
  const tags = fc.subarray(['a', 'b', 'c'], { minLength: 1 });
  const action = fc.oneof(
    fc.tuple(ids, fc.string()).map(
      ([ids, title]) =>
        (editor: Editor) =>
          editor.edit(ids, { title }),
    ),
    fc.tuple(ids, tags).map(
      ([ids, addTags]) =>
        (editor: Editor) =>
          editor.edit(ids, { addTags }),
    ),
    fc.tuple(ids, tags).map(
      ([ids, removeTags]) =>
        (editor: Editor) =>
          editor.edit(ids, { removeTags }),
    ),
    fc.tuple(ids, fc.option(fc.integer({ min: 1, max: 5 }))).map(
      ([ids, before]) =>
        (editor: Editor) =>
          editor.move(ids, before),
    ),
    ids.map((ids) => (editor: Editor) => editor.sort(ids, 'reverse')),
    ids.map((ids) => (editor: Editor) => editor.addToAlbum(ids, 'Album')),
    ids.map((ids) => (editor: Editor) => editor.rotate(ids, 90)),
    ids.map((ids) => (editor: Editor) => editor.remove(ids.slice(0, 1))),
  );
  const property = fc.asyncProperty(fc.array(action, { maxLength: 12 }), async (actions) => {
    const { editor, shown } = await setUp(
      ['1', '2', '3', '4', '5'].map((name) => mediaFile(name, { keywords: ['a'] })),
    );
    const picture = () =>
      JSON.stringify(shown().map((fields) => ({ ...fields, tags: fields.tags.toSorted() })));
    const pictures = [picture()];
    const stepped = vi.fn();
    editor.history.changed.on(stepped);
    for (const act of actions) {
      stepped.mockClear();
      act(editor);
      if (stepped.mock.calls.length > 0) pictures.push(picture());
    }
    for (const earlier of pictures.slice(0, -1).reverse()) expect(editor.undo() && picture()).toBe(earlier);
    for (const later of pictures.slice(1)) expect(editor.redo() && picture()).toBe(later);
  });
  await fc.assert(property, { seed: 1 });
});
