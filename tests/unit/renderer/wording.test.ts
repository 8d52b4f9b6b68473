import { describe, expect, it } from 'vitest';
import { describeImport, groupByReason } from '../../../src/renderer/importing/import-text';
import { completeTag, splitAtLastTag } from '../../../src/renderer/inspector/tag-completion';
import { describeJob } from '../../../src/renderer/upload/upload-text';
import type { UploadSummary } from '../../../src/shared/activity';
import { parseTagList } from '../../../src/shared/tags';

describe('what Upload would do', () => {
  const summary: UploadSummary = {
    count: 12,
    bytes: 48e6,
    audiences: [{ privacy: 'private', count: 12 }],
    placed: 0,
    rejected: 0,
    calls: 26,
    millis: 9000,
    warnings: [],
  };

  it('is brief for a small job', () => {
    expect(describeJob(summary)).toBe('12 photos · 48 MB · Visible to only you');
  });

  it('counts each audience, and gives calls and time for a big job', () => {
    const audiences: UploadSummary['audiences'] = [
      { privacy: 'public', count: 1500 },
      { privacy: 'family', count: 500 },
    ];
    expect(describeJob({ ...summary, count: 2000, audiences, calls: 4100, millis: 4_200_000 })).toBe(
      '2,000 photos · 48 MB · Visible to everyone (1,500), family (500) · 4,100 API calls · about 1 h 10 min',
    );
  });
});

describe('the import summary', () => {
  const skipped = [
    { path: '/card/a.jpg', reason: 'Empty.' },
    { path: 'D:\\card\\b.dng', reason: 'RAW.' },
    { path: '/card/c.jpg', reason: 'Empty.' },
  ];

  it('says what became of the files', () => {
    expect(describeImport({ running: false, added: 1, known: 2, skipped })).toBe(
      'Added 1 photo. 2 files were here already. Skipped 3 files.',
    );
    expect(describeImport({ running: false, added: 0, known: 0, skipped: [] })).toBe(
      'No photos or videos were found.',
    );
  });

  it('gives each reason once', () => {
    expect(groupByReason(skipped)).toEqual([
      { reason: 'Empty.', names: ['a.jpg', 'c.jpg'] },
      { reason: 'RAW.', names: ['b.dng'] },
    ]);
  });
});

describe('tag completion', () => {
  it('completes only the last tag, and keeps a comma inside a suggestion', () => {
    expect(splitAtLastTag('cat, New Y').partial).toBe('New Y');
    expect(parseTagList(completeTag('cat, par', 'Paris, Texas')).tags).toEqual(['cat', 'Paris, Texas']);
  });

  it('offers nothing inside a quoted tag', () => {
    expect(splitAtLastTag('cat, "Paris, Te').partial).toBe('');
  });
});
