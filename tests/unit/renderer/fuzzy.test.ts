import { expect, test } from 'vitest';
import { bestMatches } from '../../../src/renderer/commands/fuzzy';

const LABELS = ['Remove from the list', 'Go to Map', 'Manage tags…', 'Move to end', 'Maps of Orléans'];
const found = (typed: string) =>
  bestMatches(
    LABELS.map((label) => ({ label })),
    typed,
  ).map(({ label }) => label);

test('nothing typed keeps everything, in order', () => {
  expect(found('  ')).toEqual(LABELS);
});

test('the start of a label beats the start of a word, which beats the middle of one', () => {
  expect(found('map')).toEqual(['Maps of Orléans', 'Go to Map']);
  expect(found('move')).toEqual(['Move to end', 'Remove from the list']);
});

test('takes initials, words in any order, and letters without their accents', () => {
  expect(found('gtm')).toEqual(['Go to Map']);
  expect(found('tags man')).toEqual(['Manage tags…']);
  expect(found('ORLEANS')).toEqual(['Maps of Orléans']);
  expect(found('zebra')).toEqual([]);
});
