import { createFlickr, FetchTransport, OAuthAuth } from 'flickr-sdk';
import { expect, test } from 'vitest';
import type { RunningDemo } from '../../../src/main/demo';
import { approve } from '../../support/demo';
import { jpeg, picture, runDemo } from './helpers';

/** The SDK has Flickr's hosts built in. Only the origin is swapped, before it signs and before it sends. */
function sdk(demo: RunningDemo, token: string | false, tokenSecret: string | false) {
  const local = (url: string) => url.replace(/^https:\/\/\w+\.flickr\.com/, demo.url);
  class LocalAuth extends OAuthAuth {
    override sign(method: any, url: string, params: any) {
      return super.sign(method, local(url), params);
    }
  }
  class LocalTransport extends FetchTransport {
    override fetch(url: string, init: RequestInit) {
      return super.fetch(local(url), init);
    }
  }
  const auth = new LocalAuth(demo.key, demo.secret, token, tokenSecret);
  return { ...(createFlickr(auth as any, new LocalTransport()) as any), local };
}

const asFile = (content: Buffer, name: string) => new File([new Uint8Array(content)], name);

test('flickr-sdk signs in, uploads and edits', async () => {
  const demo = await runDemo();
  const visitor = sdk(demo, false, false);
  const { requestToken, requestTokenSecret } = await visitor.oauth.request('oob');
  const { code } = await approve(visitor.local(visitor.oauth.authorizeUrl(requestToken, 'delete')));
  expect(code).toMatch(/^\d{3}-\d{3}-\d{3}$/);
  const access = await sdk(demo, requestToken, requestTokenSecret).oauth.verify(code);
  expect(access).toMatchObject({ username: 'Demo account', nsid: '10000001@N00' });

  const { flickr, upload, replace } = sdk(demo, access.oauthToken, access.oauthTokenSecret);
  const title = "It's (50%) *off*! a+b&c 日本";
  const fields = { title, tags: 'cat "New York"', is_public: '0', is_friend: '0', is_family: '1' };
  const first = await upload(asFile(await jpeg(), 'a.jpg'), fields);
  const second = await upload(asFile(await jpeg(), 'été.jpg'));
  await flickr('flickr.photos.addTags', { photo_id: first.id, tags: 'Rhône-Alpes' });
  await flickr('flickr.photos.geo.setLocation', { photo_id: first.id, lat: '-33.86', lon: '151.21' });
  await flickr('flickr.photos.licenses.setLicense', { photo_id: first.id, license_id: '11' });
  const { photoset } = await flickr('flickr.photosets.create', { title: 'Trip', primary_photo_id: first.id });
  await flickr('flickr.photosets.addPhoto', { photoset_id: photoset.id, photo_id: second.id });
  await flickr('flickr.photosets.reorderPhotos', {
    photoset_id: photoset.id,
    photo_ids: `${second.id},${first.id}`,
  });
  await replace(second.id, asFile(await picture().png().toBuffer(), 'new.png'));

  expect((await flickr('flickr.photos.getInfo', { photo_id: first.id })).photo.title._content).toBe(title);
  expect(demo.flickr.albums()).toMatchObject([{ title: 'Trip', photoIds: [second.id, first.id] }]);
  expect(demo.flickr.photostream()).toMatchObject([
    { id: second.id, title: 'été', format: 'png' },
    {
      id: first.id,
      tags: ['cat', 'New York', 'Rhône-Alpes'],
      location: { lat: -33.86, lon: 151.21 },
      license: 11,
      privacyHistory: [{ isPublic: false, isFriend: false, isFamily: true }],
    },
  ]);

  await flickr('flickr.photos.delete', { photo_id: second.id });
  await expect(flickr('flickr.photos.getInfo', { photo_id: second.id })).rejects.toMatchObject({
    cause: { code: 1 },
  });
});
