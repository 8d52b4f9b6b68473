import { describe, expect, test } from 'vitest';
import { imaginaryFile } from '../../support/demo';
import { codeIn, core, START } from './helpers';

const manyTags = (count: number) => Array.from({ length: count }, (_, index) => `t${index}`).join(' ');

describe('what an upload becomes', () => {
  test('flags other than 0 and 1 fall back to the account default', () => {
    const { upload, top, flickr } = core();
    upload({ is_public: 'false', is_family: 'true' });
    expect(top().privacy).toEqual({ isPublic: true, isFriend: false, isFamily: false });
    flickr.setBehaviour({ defaultPrivacy: 'family' });
    upload();
    expect(top().privacy).toEqual({ isPublic: false, isFriend: false, isFamily: true });
  });

  test('embedded metadata fills in, and wins only on request', () => {
    const embedded = {
      title: 'Inside',
      keywords: ['CAT', 'Dog'],
      taken: '2020-01-02 03:04:05',
      location: { lat: -1.2345678, lon: 2 },
    };
    const file = imaginaryFile('a.jpg', { embedded });
    const { upload, top, flickr } = core();
    upload({ title: 'Sent', tags: 'cat' }, file);
    expect(top()).toMatchObject({
      title: 'Sent',
      tags: ['cat', 'Dog'],
      taken: embedded.taken,
      location: { lat: -1.234567 },
    });
    flickr.setBehaviour({ embeddedTextWins: true, importGeoExif: false });
    upload({ title: 'Sent' }, file);
    expect(top()).toMatchObject({ title: 'Inside', location: null });
    upload({ hidden: '2' }, imaginaryFile('IMG_1.JPG'));
    expect(top()).toMatchObject({
      title: 'IMG_1',
      taken: '2026-01-15 12:00:00',
      takenUnknown: true,
      hidden: true,
    });
  });

  test('tags past the limit are cut, or all lost', () => {
    const { upload, top, flickr } = core();
    upload({ tags: manyTags(80) });
    expect(top().tags).toHaveLength(75);
    flickr.setBehaviour({ excessUploadTags: 'drop-all' });
    upload({ tags: manyTags(80) });
    expect(top().tags).toEqual([]);
  });

  test.each([
    [4, { size: 0 }],
    [5, { format: 'webp' }],
    [5, { format: 'heic' }],
    [5, { width: 3200, height: 100 }],
    [8, { size: 209_715_201 }],
  ])('error %i for %o', (code, overrides) => {
    const { send, flickr } = core();
    expect(codeIn(send({}, imaginaryFile('a.jpg', overrides)))).toBe(code);
    expect(flickr.photostream()).toEqual([]);
  });

  test('the same file twice makes two photos, unless dedup_check is sent', () => {
    const { send, upload, call, flickr } = core();
    const ids = [upload(), upload()];
    expect(flickr.photostream()).toHaveLength(2);
    expect(send({ dedup_check: '1' })).toContain(`<duplicate_photo_id>${ids[0]}<`);
    for (const photo_id of ids) call('photos.delete', { photo_id });
    expect(send({ dedup_check: '1' })).toContain('DELETED');
  });
});

describe('free accounts', () => {
  test('stop at 1,000 items, counting uploads still in progress', () => {
    const { send, call } = core({ pro: false, extraUploadCount: 999, processingMs: 1000 });
    expect(call('people.getUploadStatus').user).toMatchObject({
      ispro: 0,
      upload_count: 999,
      upload_limit: 1000,
    });
    expect(send({ async: '1' })).toContain('<ticketid>');
    expect(codeIn(send())).toBe(6);
  });

  test('refuse a 51st private item, unsafe content and replacing, and hide large sizes', () => {
    const { send, upload, call, flickr } = core({ pro: false });
    for (let count = 0; count < 50; count++) upload({ is_public: '0' });
    expect(codeIn(send({ is_public: '0' }))).toBe(6);
    expect(codeIn(send({ safety_level: '2' }))).toBe(15);
    const photo_id = upload({}, imaginaryFile('a.jpg', { width: 4000, height: 3000 }));
    expect(codeIn(flickr.upload({ photo_id }, imaginaryFile('b.jpg'), { replace: true }))).toBe(1);
    expect(call('photos.getSizes', { photo_id }).sizes.size.at(-1)).toMatchObject({
      width: 1024,
      height: 768,
    });
  });
});

describe('time', () => {
  test('tickets complete by the clock, and a large file can be overtaken', () => {
    const { upload, call, clock, flickr } = core({ processingMs: 1000, processingMsPerMegabyte: 1000 });
    const large = upload({ async: '1', title: 'large' }, imaginaryFile('a.jpg', { size: 9e6 }));
    const small = upload({ async: '1', title: 'small' }, imaginaryFile('b.jpg', { size: 1e6 }));
    const check = () =>
      call('photos.upload.checkTickets', { tickets: `${large},${small},other` }).uploader.ticket;
    clock.now += 2000;
    expect(check()).toMatchObject([{ complete: 0 }, { complete: 1 }, { id: 'other', invalid: 1 }]);
    clock.now += 60_000;
    expect(flickr.photostream().map(({ title, posted }) => [title, posted - START / 1000])).toEqual([
      ['large', 10],
      ['small', 2],
    ]);
    flickr.setBehaviour({ ticketLifetimeMs: 1000 });
    expect(check()[0]).toEqual({ id: large, invalid: 1 });
  });

  test('lists and search lag separately, and getInfo does not', () => {
    const { upload, call, clock } = core({ listLagMs: 10_000, searchLagMs: 30_000 });
    const photo_id = upload();
    const totals = () =>
      ['people.getPhotos', 'photos.search'].map((method) => call(method, { user_id: 'me' }).photos.total);
    expect(call('photos.getInfo', { photo_id }).stat).toBe('ok');
    expect(totals()).toEqual([0, 0]);
    clock.now += 10_000;
    expect(totals()).toEqual([1, 0]);
    clock.now += 20_000;
    expect(totals()).toEqual([1, 1]);
  });

  test('photos posted in the same second sort either way', () => {
    const { upload, top, flickr } = core();
    const [first, second] = [upload(), upload()];
    expect(top().id).toBe(second);
    flickr.setBehaviour({ postedTieBreak: 'oldest-first' });
    expect(top().id).toBe(first);
  });

  test('a video is not ready at once', () => {
    const { upload, call, clock } = core({ videoProcessingMs: 5000 });
    const photo_id = upload({}, imaginaryFile('a.mp4', { format: 'mp4' }));
    expect(call('photos.getInfo', { photo_id }).photo.video).toMatchObject({ ready: 0, pending: 1 });
    clock.now += 5000;
    expect(call('photos.getInfo', { photo_id }).photo.video).toMatchObject({ ready: 1, pending: 0 });
  });

  test('the same calls give the same account', () => {
    const [one, other] = [core({}, true), core({}, true)];
    expect(one.send({ async: '1' })).toBe(other.send({ async: '1' }));
    expect(one.flickr.snapshot()).toEqual(other.flickr.snapshot());
  });
});
