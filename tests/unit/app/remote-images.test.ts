import { expect, test } from 'vitest';
import { RemoteImages, SUFFIXES } from '../../../src/main/app/remote-images';
import type { Transport } from '../../../src/main/flickr/transport';
import { sleep, systemClock } from '../../../src/main/system/clock';
import { scratchFolder } from '../../support/scratch';

const image = (id: number | string) => ({ id: String(id), server: '65535', secret: 'abc' });

/** Records what is asked and how long each pause would be, without waiting. */
async function imageHost(statusFor: (url: string) => number) {
  const seen = { urls: [] as string[], pauses: [] as number[], atOnce: 0, mostAtOnce: 0 };
  const send = async ({ url }: { url: string }) => {
    seen.urls.push(url);
    seen.mostAtOnce = Math.max(seen.mostAtOnce, ++seen.atOnce);
    await sleep(systemClock, 5);
    seen.atOnce--;
    return {
      status: statusFor(url),
      headers: { 'content-type': 'image/jpeg', 'retry-after': '30' },
      bytes: Buffer.from(url),
    };
  };
  const clock = {
    ...systemClock,
    now: () => 0,
    after: (wait: number, action: () => void) => (seen.pauses.push(wait), systemClock.after(0, action)),
  };
  return {
    seen,
    images: new RemoteImages(
      'https://images.example',
      { send } as unknown as Transport,
      clock,
      await scratchFolder(),
    ),
  };
}

test('pictures come a few at a time, and only once', async () => {
  const { seen, images } = await imageHost(() => 200);
  const screenful = () => Promise.all(Array.from({ length: 20 }, (_, id) => images.get(image(id), ['_z'])));
  expect((await screenful()).every(Boolean)).toBe(true);
  await screenful();
  expect(seen.urls).toHaveLength(20);
  expect(seen.mostAtOnce).toBeLessThanOrEqual(4);
});

test('a 429 is waited out, and a size that does not exist gives way to the next', async () => {
  let refusals = 1;
  const { seen, images } = await imageHost((url) =>
    refusals-- > 0 ? 429 : url.endsWith('_b.jpg') ? 404 : 200,
  );
  expect(String((await images.get(image(1), SUFFIXES))!.bytes)).toBe(
    'https://images.example/65535/1_abc_c.jpg',
  );
  expect(seen.pauses).toContain(30_000);
});

test('an answer cannot steer a request off the image host', async () => {
  const { seen, images } = await imageHost(() => 200);
  expect(await images.get({ ...image(1), server: '/other.example' }, ['_z'])).toBeNull();
  expect(await images.get(image('../1'), ['_z'])).toBeNull();
  expect(seen.urls).toEqual([]);
});
