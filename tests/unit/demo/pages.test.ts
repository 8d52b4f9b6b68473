import { request } from 'node:http';
import { describe, expect, test } from 'vitest';
import { demoControl } from '../../support/demo';
import { jpeg, rest, restJson, runDemo, upload } from './helpers';

describe('pages', () => {
  test('escape what they show and say that they are a demo', async () => {
    const demo = await runDemo();
    const title = '"><i>x</i>';
    const photo_id = demo.flickr.addPhoto({ title, tags: [title], description: '&lt;i&gt;' });
    const album = (await restJson(demo, 'photosets.create', { title, primary_photo_id: photo_id })).photoset
      .url;
    const photo = (await restJson(demo, 'photos.getInfo', { photo_id })).photo.urls.url[0]._content;
    for (const url of [photo, album, demo.url, `${demo.url}/photos/upload/edit/?ids=${photo_id}`]) {
      const html = await (await fetch(url)).text();
      expect(html).toContain('<strong>Demo</strong>');
      expect(html).toContain('&quot;&gt;&lt;i&gt;x');
      expect(html).not.toContain('<i>');
    }
  });

  test('saving the location setting clears error 7', async () => {
    const demo = await runDemo({ behaviour: { geoPerms: 0 } });
    const args = { photo_id: demo.flickr.addPhoto(), lat: '1', lon: '2' };
    expect((await restJson(demo, 'photos.geo.setLocation', args)).code).toBe(7);
    await fetch(`${demo.url}/account/geo/privacy/`, {
      method: 'POST',
      body: new URLSearchParams({ geoperms: '6' }),
    });
    expect((await restJson(demo, 'photos.geo.setLocation', args)).stat).toBe('ok');
    expect((await restJson(demo, 'prefs.getGeoPerms')).person.geoperms).toBe(6);
  });
});

describe('control routes', () => {
  test('inspect, inject, revoke and reset', async () => {
    const demo = await runDemo();
    const control = demoControl(demo.url);
    await control.setBehaviour({ defaultPrivacy: 'private' });
    await control.addFaults({ target: 'rest', times: 'always', effect: { kind: 'error', code: 105 } });
    await control.addPhotos([{ title: 'Old', posted: 1_500_000_000 }]);
    await upload(demo, await jpeg(), { title: 'New' });
    expect((await restJson(demo, 'test.null')).code).toBe(105);

    expect(await control.state()).toMatchObject({
      photostream: [{ title: 'New', privacy: { isPublic: false } }, { title: 'Old' }],
      faults: [{ fired: 1 }],
    });
    const [sent, failed] = await control.calls();
    expect(sent).toMatchObject({
      method: 'upload',
      writes: true,
      outcome: 'ok',
      firstByteAt: expect.any(Number),
      lastByteAt: expect.any(Number),
    });
    expect(sent!.args).toEqual({ title: 'New', filename: 'photo.jpg' });
    expect(failed).toMatchObject({ method: 'flickr.test.null', writes: false, fault: 'error' });

    await control.clearFaults();
    await control.revokeTokens();
    expect((await rest(demo, 'test.null')).status).toBe(401);
    await control.reset();
    expect(await control.state()).toMatchObject({ photostream: [], behaviour: { defaultPrivacy: 'public' } });
    expect((await restJson(demo, 'test.null')).stat).toBe('ok');
    await expect(control.setBehaviour({ pro: 'yes' } as any)).rejects.toThrow(/400/);
  });

  test.each([
    { Origin: 'https://example.org' },
    { Origin: 'null' },
    { Host: 'example.org' },
    { 'Sec-Fetch-Site': 'cross-site' },
  ])('refuse a request with %o', async (headers) => {
    const demo = await runDemo();
    demo.flickr.addPhoto();
    const status = await new Promise((resolve, reject) => {
      request(`${demo.url}/demo/reset`, { method: 'POST', headers }, (response) =>
        resolve(response.resume().statusCode),
      )
        .on('error', reject)
        .end();
    });
    expect(status).toBe(403);
    expect(demo.flickr.photostream()).toHaveLength(1);
  });
});
