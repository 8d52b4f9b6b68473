import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkTags, cleanTag, parseTagList } from '../../../src/shared/tags';

test.each([
  ['Sisters of St. Joseph', 'sistersofstjoseph'],
  ['1+1', '11'],
  ['Ferté-Milon', 'fertémilon'],
  ['Ferte\u0301-Milon', 'fertémilon'],
  ['हिन्दी', 'हिन्दी'],
  ['江東', '江東'],
  ['film:Name=Ilford HP5+ 400', 'film:name=ilfordhp5400'],
])('the clean form of %s is %s', (raw, clean) => expect(cleanTag(raw)).toBe(clean));

test.each([
  ['cat, New York,,dog ', ['cat', 'New York', 'dog']],
  ['"Paris, Texas", cat', ['Paris, Texas', 'cat']],
  ['“Paris, Texas”; cat', ['Paris, Texas', 'cat']],
  ['"New York" "San José"', ['New York', 'San José']],
  ['\ufeffcat\r\ndog\tbird\u00a0of prey', ['cat', 'dog', 'bird of prey']],
  ['豆娘，春、秋', ['豆娘', '春', '秋']],
  ['geo:town="New York", Cat, cat', ['geo:town=New York', 'Cat']],
])('reads the list %j', (text, tags) => expect(parseTagList(text)).toEqual({ tags, notes: [] }));

test('says what had to change', () => {
  const { tags, notes } = checkTags(['12" single', '!!!']);
  expect(tags).toEqual(['12 single']);
  expect(notes).toEqual([
    expect.stringContaining('quotation marks'),
    expect.stringContaining('letter or a digit'),
  ]);
});

test('a list that was read, quoted and read again is the same', () => {
  const property = fc.property(fc.string({ unit: 'grapheme', maxLength: 40 }), (text) => {
    const { tags } = parseTagList(text.replace(/[“”„]/g, ''));
    expect(parseTagList(tags.map((tag) => `"${tag}"`).join(', ')).tags).toEqual(tags);
  });
  fc.assert(property, { seed: 1 });
});
