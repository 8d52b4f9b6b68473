import { describe, expect, it } from 'vitest';
import { chipsOf, narrows } from '../../../src/renderer/find/filters';
import { labelsOf, stopAt } from '../../../src/renderer/find/timeline';
import { tagsAfter } from '../../../src/renderer/inspector/tag-counts';
import { differenceOf } from '../../../src/renderer/organise/difference';

describe('filters', () => {
  it('counts licence 0 as a filter, and an order or a blank search as none', () => {
    expect(narrows({ license: 0 })).toBe(true);
    expect(narrows({ order: 'taken', query: ' ', tag: undefined })).toBe(false);
    expect(chipsOf({ license: 0, album: 4, query: 'cat' }, () => 'Lakes').map(({ text }) => text)).toEqual([
      'Album: Lakes',
      'All rights reserved',
    ]);
  });
});

describe('tags shown ahead of the main process', () => {
  it('keeps a known spelling, and gives added tags to all', () => {
    const tags = [
      { tag: 'New York', count: 1 },
      { tag: 'cat', count: 2 },
    ];
    expect(tagsAfter({ tags, count: 3 }, { addTags: ['newyork', 'dog'], removeTags: ['Cat'] })).toEqual([
      { tag: 'New York', count: 3 },
      { tag: 'dog', count: 3 },
    ]);
  });
});

describe('the timeline', () => {
  const stops = [
    { month: '2024-02', top: 0 },
    { month: '2024-01', top: 90 },
    { month: '2023-12', top: 100 },
    { month: '2023-07', top: 300 },
  ];

  it('finds the month at a height', () => {
    expect([-5, 89, 90, 1000].map((top) => stopAt(stops, top))).toEqual([0, 0, 1, 3]);
  });

  it('gives years the room before months', () => {
    expect(labelsOf(stops, 20).map(({ text }) => text)).toEqual(['2024', '2023', 'Jul']);
  });
});

describe('the preview of a replacement', () => {
  it('marks whole words', () => {
    expect(differenceOf('Pier at dawn today', 'Pier at dusk today')).toEqual({
      lead: 'Pier at ',
      removed: 'dawn',
      added: 'dusk',
      tail: ' today',
    });
  });

  it('does not count a repeated word on both sides', () => {
    expect(differenceOf('ha ha', 'ha')).toEqual({ lead: 'ha', removed: ' ha', added: '', tail: '' });
  });
});
