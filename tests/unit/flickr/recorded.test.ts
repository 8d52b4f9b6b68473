import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readAnswer, readTokenAnswer } from '../../../src/main/flickr/answer';
import { apiOver } from '../../../src/main/flickr/api';
import { baseString, signature } from '../../../src/main/flickr/oauth';
import { FIRST_PAGE } from '../../../src/main/flickr/paging';
import { BLANK_FIELDS } from '../../../src/shared/fields';
import { describeWithShared, sharedPath } from '../../support/shared-data';

const recorded = (name: string) => readFileSync(sharedPath(`flickr-recorded/${name}`), 'utf8');

function answering(name: string, status = 200) {
  const answer = async (method: string) => readAnswer(method, { status, body: recorded(name) });
  return apiOver({ call: answer, upload: () => answer('upload'), skew: 0 });
}
const upload = (name: string) => answering(name).photos.upload(BLANK_FIELDS, null as any, null as any);

describeWithShared('flickr-recorded', 'what the real Flickr sent', () => {
  test('every signing vector', () => {
    const { vectors } = JSON.parse(recorded('oauth-vectors.json'));
    expect(vectors.length).toBeGreaterThan(5);
    for (const vector of vectors) {
      const base = baseString(vector.method, vector.url, vector.params);
      expect(base, vector.id).toBe(vector.baseString);
      expect(signature(base, vector.consumerSecret, vector.tokenSecret), vector.id).toBe(vector.signature);
    }
  });

  test('token answers', () => {
    expect(readTokenAnswer({ status: 200, body: recorded('oauth-access_token.txt') }).user_nsid).toMatch(
      /^\d+@N\d\d$/,
    );
    expect(readTokenAnswer({ status: 200, body: recorded('oauth-request_token.txt') })).toHaveProperty(
      'oauth_token_secret',
    );
  });

  test('uploads and tickets', async () => {
    expect(await upload('upload-ok.xml')).toEqual({ photoId: '27593860890' });
    expect(await upload('upload-ok-with-secrets.xml')).toEqual({ photoId: '43123716831' });
    expect(await upload('upload-async-ticket.xml')).toEqual({
      ticket: expect.stringMatching(/^\d+-\d{17}$/),
    });
    expect(await answering('photos.upload.checkTickets-done.json').photos.checkTickets([])).toMatchObject([
      { status: 'done', photoId: '10100785685' },
    ]);
  });

  test('lists, with numbers as numbers or as text', async () => {
    expect(await answering('photos-list.json').photos.own(FIRST_PAGE)).toMatchObject({
      pages: 5,
      total: 487,
      items: { length: 3 },
    });
    expect(await answering('people.getPublicPhotos-empty.xml').photos.own(FIRST_PAGE)).toEqual({
      pages: 0,
      total: 0,
      items: [],
    });
    const { total, items } = await answering('photos.recentlyUpdated-extras.json').photos.own(FIRST_PAGE);
    expect(total).toBe(2);
    expect(items[0]).toMatchObject({
      tags: ['foo', 'vision:night=077'],
      location: { lat: 45.807258, lon: 15.967599 },
      license: 0,
      posted: 1381061206,
      privacy: 'public',
    });
    expect(items[0]!.aspect).toBeCloseTo(1.6, 1);
  });

  test('an unknown date and a zero position are none', async () => {
    const { items, total } = await answering('photosets.getPhotos-extras.xml').albums.photos(
      '',
      '',
      FIRST_PAGE,
    );
    expect(total).toBe(84);
    expect(items).toMatchObject([{ taken: null, location: null, description: '', safety: 'safe' }]);
  });

  test('one photo', async () => {
    expect(await answering('photos.getInfo.json').photos.info('')).toMatchObject({
      tags: ['Wild', 'Wildlife', 'Bokeh'],
      taken: '2023-06-08 08:17:50',
      location: { lat: 49.016439 },
    });
    expect(await answering('photos.getInfo-video.xml').photos.info('')).toMatchObject({
      video: true,
      description: '',
    });
    expect(await answering('photos.getInfo-error-1.xml').photos.info('')).toBeNull();
    const info = (await answering('photos.getInfo-machine-tags.xml').photos.info(''))!;
    expect(info.tags).toContain('geo:locality=Ngaruawahia');
    expect(info.title).toContain('G & C');
    expect(info.description).toContain('G & C');
    expect(info.description).toMatch(/<a href="[^"]+">/);
  });

  test('albums keep ids that a number cannot hold', async () => {
    expect(await answering('photosets.create.json').albums.create('', '')).toBe('72157636216289703');
    expect((await answering('photosets.getList.json').albums.list(FIRST_PAGE)).items[0]).toMatchObject({
      id: '72177720308632074',
      count: 2,
    });
    expect(
      (await answering('photosets.getPhotos.json').albums.photos('', '', FIRST_PAGE)).items,
    ).toHaveLength(2);
  });

  test('the account', async () => {
    expect(await answering('people.getUploadStatus.xml').member.limits()).toEqual({
      pro: false,
      items: 35,
      itemLimit: 1000,
      photoBytes: 200 * 2 ** 20,
      videoBytes: 2 ** 30,
    });
    expect(await answering('tags.getListUserRaw.xml').member.rawTags()).toContain('1+1');
  });

  test.each([
    ['upload-error-100.xml', 200, { kind: 'api', code: 100 }, 'sign-in'],
    ['test.null-error-99.xml', 200, { kind: 'api', code: 99 }, 'sign-in'],
    ['photosets.removePhotos-error-1.json', 200, { kind: 'api', code: 1 }, 'give-up'],
    ['oauth-error-parameter_absent.txt', 400, { kind: 'oauth', problem: 'parameter_absent' }, 'sign-in'],
    ['oauth-error-signature_invalid.txt', 401, { kind: 'oauth', problem: 'signature_invalid' }, 'sign-in'],
  ])('%s is a typed error', async (name, status, failure, remedy) => {
    const error = await answering(name, status)
      .member.identity()
      .catch((thrown) => thrown);
    expect(error).toMatchObject({ failure, remedy, outcomeUnknown: false });
    expect(JSON.stringify(error) + error.message).not.toMatch(/ACCESS_TOKEN|CONSUMER_KEY/);
  });
});
