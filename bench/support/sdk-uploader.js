// The peer: a plain script on Flickr's own SDK. It uploads four at a time, then fills the album in one call.
import { createFlickr, FetchTransport, OAuthAuth } from 'flickr-sdk';

const { env } = process;
const [album, ...files] = process.argv.slice(2);
const onDemo = (url) => url.replace(/^https:\/\/\w+\.flickr\.com/, env.PROOFSHEET_FLICKR_URL);

class DemoAuth extends OAuthAuth {
  sign(method, url, params) {
    return super.sign(method, onDemo(url), params);
  }
}

class DemoTransport extends FetchTransport {
  fetch(url, init) {
    return super.fetch(onDemo(url), init);
  }
}

const auth = new DemoAuth(
  env.PROOFSHEET_API_KEY,
  env.PROOFSHEET_API_SECRET,
  env.PROOFSHEET_TOKEN,
  env.PROOFSHEET_TOKEN_SECRET,
);
const { flickr, upload } = createFlickr(auth, new DemoTransport());

const ids = [];
const queue = files.entries();
const lane = async () => {
  for (const [index, file] of queue)
    ids[index] = (await upload(file, { is_public: '0', is_friend: '0', is_family: '0' })).id;
};
await Promise.all([lane(), lane(), lane(), lane()]);

if (album) {
  const { photoset } = await flickr('flickr.photosets.create', { title: album, primary_photo_id: ids[0] });
  await flickr('flickr.photosets.editPhotos', {
    photoset_id: photoset.id,
    primary_photo_id: ids[0],
    photo_ids: ids.join(','),
  });
}
