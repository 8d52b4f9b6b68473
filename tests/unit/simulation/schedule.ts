import type { Edit } from '../../../src/shared/edit';
import { PRIVACIES, type Place, type Privacy } from '../../../src/shared/fields';
import { mediaFile } from '../../support/memory';
import { hashOfContent, startApp, World, type Fault, type SimulatedApp } from '../../support/simulated-app';
import { seededRandom, type Random } from '../../support/virtual-time';

const TAGS = ['cat', 'New York', 'Paris, Texas', '豆娘', 'geo:town=Lyon', 'Rhône-Alpes'];
const TEXTS = ["It's (50%) *off*! a+b&c", 'two\nlines', 'a < b', 'plain'];
const ALBUM = 'The shoot';
/** A request that has left cannot be called back by a change made this soon before. */
const IN_FLIGHT = 300;

/** What the user has asked for, kept apart from the code under test. */
interface Wish {
  id: number;
  sha256: string;
  title: string;
  description: string;
  tags: Set<string>;
  location: Place | null;
  license: number | null;
  hidden: boolean | null;
  privacies: { privacy: Privacy; from: number }[];
  /** When the location in its file was taken away. */
  unplacedAt: number;
}

export interface Outcome {
  violations: string[];
  crashes: number;
  lostAnswers: number;
  editsInFlight: number;
}

/** One batch through a random schedule of faults, lag, edits and kills. It lists every broken promise. */
export async function runSchedule(seed: number): Promise<Outcome> {
  const world = makeWorld(seed);
  const { random, clock, flickr } = world;
  const outcome: Outcome = { violations: [], crashes: 0, lostAnswers: 0, editsInFlight: 0 };
  const complain = (text: string) => void outcome.violations.push(text);
  const earlier = addEarlierPhotos(world);
  let app = await clock.run(startApp(world));
  const wishes = prepareShoot(world, app);
  let ranking = wishes.map(({ id }) => id);
  app.outbox.upload(app.library.listed().map(({ id }) => id));
  await clock.run(app.library.flush());

  const faultRate = random.pick([0, 0.05, 0.15, 0.3]);
  const crashRate = random.pick([0, 0.002, 0.01]);
  const stormEnds = clock.now() + random.pick([20_000, 120_000, 600_000]);
  let offline = false;
  world.faultFor = (method) => {
    if (offline) return { kind: 'offline' };
    const fault = clock.now() < stormEnds && random.chance(faultRate) ? randomFault(random) : null;
    if (method === 'upload' && fault && 'performed' in fault && fault.performed) outcome.lostAnswers++;
    return fault;
  };
  world.onOperation = () => {
    if (outcome.crashes < 5 && random.chance(crashRate)) app.kill();
  };
  world.onRequest = (method, args, file) => {
    if (args.is_public === undefined)
      return method === 'upload' ? complain('an upload has no privacy') : undefined;
    const sha256 = file?.sha256 ?? flickr.photostream().find(({ id }) => id === args.photo_id)?.sha256;
    const wish = wishes.find((candidate) => candidate.sha256 === sha256)!;
    const recent = wish.privacies.filter(
      (_, index) => (wish.privacies[index + 1]?.from ?? Infinity) > clock.now() - IN_FLIGHT,
    );
    if (!recent.some(({ privacy }) => within(args, privacy)))
      complain(`more public than chosen: ${method} of ${wish.id}`);
    if (file?.embedded?.location && wish.unplacedAt < clock.now() - IN_FLIGHT)
      complain(`location leaked in the file of ${wish.id}`);
  };

  /** Runs until the condition holds, starting the app again whenever it has been killed. */
  async function survive(condition: () => boolean): Promise<boolean> {
    for (;;) {
      if (!(await clock.runUntil(() => !app.alive || condition()))) return false;
      if (app.alive) return true;
      outcome.crashes++;
      await clock.advance(random.pick([100, 5000, 200_000]));
      app = await clock.run(startApp(world));
    }
  }
  const wait = async (milliseconds: number) => {
    let over = false;
    clock.after(milliseconds, () => (over = true));
    await survive(() => over);
  };
  /** A user whose action was cut off by a kill sees that it is missing, and does it again. */
  async function act(action: () => void, again = action): Promise<void> {
    for (let next = action; ; next = again) {
      const acting = app;
      let saved = false;
      next();
      void acting.library.flush().then(() => (saved = true));
      await survive(() => saved || app !== acting);
      if (saved) return;
    }
  }
  async function during(start: () => void, end: () => void): Promise<void> {
    start();
    await wait(random.pick([500, 10_000, 400_000]));
    end();
  }

  for (let events = random.int(0, 5); events > 0; events--) {
    await wait(random.pick([50, 700, 3000, 15_000]) * random.next());
    const wish = random.pick(wishes);
    const event = random.pick([
      'edit',
      'edit',
      'edit',
      'undo',
      'move',
      'offline',
      'card',
      'disk',
      'pause',
      'sync',
    ]);
    if (event === 'edit') {
      if (app.outbox.busy) outcome.editsInFlight++;
      const edit = editAndRemember(random, wish, clock.now());
      await act(() => app.editor.edit([wish.id], edit));
    } else if (event === 'undo') {
      await act(() => app.editor.edit([wish.id], { title: 'A slip', addTags: ['slip'] }));
      await wait(random.int(0, 6000));
      await act(
        () => app.editor.undo(),
        () => app.editor.edit([wish.id], { title: wish.title, removeTags: ['slip'] }),
      ).then(() =>
        act(
          () =>
            outcome.crashes > 0 && app.editor.edit([wish.id], { title: wish.title, removeTags: ['slip'] }),
        ),
      );
    } else if (event === 'move') {
      ranking = [wish.id, ...ranking.filter((id) => id !== wish.id)];
      await act(() => app.editor.move([wish.id], app.library.listed()[0]!.id));
    } else if (event === 'sync') app.syncer.run(world.nsid).catch(() => {});
    else if (event === 'offline')
      await during(
        () => (offline = true),
        () => (offline = false),
      );
    else if (event === 'card')
      await during(
        () => (world.cardPresent = false),
        () => (world.cardPresent = true),
      );
    else if (event === 'disk')
      await during(
        () => (world.diskFull = true),
        () => (world.diskFull = false),
      );
    else {
      await act(() => app.outbox.pause());
      await wait(random.int(0, 20_000));
      await act(() => app.outbox.resume());
    }
  }

  // Nobody presses Retry: the batch has to finish by itself.
  const allVerified = () => !app.outbox.busy && app.outbox.activity.verified === app.library.listed().length;
  if (!(await survive(allVerified))) complain(`unfinished: ${JSON.stringify(app.outbox.activity)}`);
  await clock.advance(120_000);
  compare(
    world,
    ranking.map((id) => wishes.find((wish) => wish.id === id)!),
    earlier,
    complain,
  );
  app.kill();
  return outcome;
}

function makeWorld(seed: number): World {
  const { pick, chance } = seededRandom(seed ^ 0x5eed);
  const lag = pick([0, 0, 5000, 60_000]);
  const world = new World(seed, {
    listLagMs: lag,
    searchLagMs: lag,
    albumsLag: chance(0.5),
    processingMs: pick([0, 2000, 20_000]),
    clockSkewMs: pick([0, 0, 3_600_000, -3_600_000]),
    ticketLifetimeMs: pick([null, null, 60_000]),
    postedTieBreak: pick(['newest-first', 'oldest-first']),
    reorderLeftOut: pick(['after', 'before']),
    datesBeforeJoining: pick(['ignore', 'clamp', 'refuse']),
    setMetaClearsOmitted: chance(0.5),
    totalsAsText: chance(0.5),
  });
  const slowest = pick([30, 2000, 20_000]);
  world.millisAFile = () => world.random.int(3, slowest);
  world.settings = { ...world.settings, hashTags: chance(0.7) };
  return world;
}

/** Either a member who joined a moment ago, or one with photos and perhaps the album already. */
function addEarlierPhotos({ random, flickr, clock }: World) {
  const now = Math.floor((clock.now() + flickr.behaviour.clockSkewMs) / 1000);
  if (random.chance(0.3)) {
    flickr.setBehaviour({ joinedAt: now - random.int(1, 5) });
    return { photos: [], members: [] };
  }
  const ids = [86_400, 3600, random.pick([2, 600])].map((age) =>
    flickr.addPhoto({ title: 'Sunset', posted: now - age }),
  );
  const members = random.chance(0.5) ? [ids[1]!, ids[0]!] : [];
  if (members.length > 0) {
    const { photoset } = flickr.call('flickr.photosets.create', {
      title: ALBUM,
      primary_photo_id: members[0]!,
    }) as any;
    flickr.call('flickr.photosets.addPhoto', { photoset_id: photoset.id, photo_id: members[1]! });
  }
  return { photos: flickr.photostream(), members };
}

function prepareShoot({ random, clock }: World, app: SimulatedApp): Wish[] {
  const sameTitles = random.chance(0.3);
  const wishes = Array.from({ length: random.pick([1, 2, 4, 6, 13]) }, (_, index): Wish => {
    const file = mediaFile(`IMG_${index}`, {
      title: sameTitles ? 'Sunset' : null,
      keywords: random.chance(0.3) ? ['cat'] : [],
      location: random.chance(0.3) ? { lat: -33.86, lon: 151.21 } : null,
      taken: random.chance(0.5) ? '2024-02-29 23:59:59' : null,
    });
    const wish = {
      id: app.add(file),
      sha256: hashOfContent(file.path),
      title: file.title ?? `IMG_${index}`,
      description: '',
      tags: new Set(file.keywords),
      location: file.location,
      license: null,
      hidden: null,
      privacies: [{ privacy: 'private' as const, from: 0 }],
      unplacedAt: Infinity,
    };
    for (let edits = random.int(0, 3); edits > 0; edits--)
      app.editor.edit([wish.id], editAndRemember(random, wish, clock.now() - 2 * IN_FLIGHT));
    return wish;
  });
  app.editor.addToAlbum(
    wishes.map(({ id }) => id),
    ALBUM,
  );
  return wishes;
}

function editAndRemember(random: Random, wish: Wish, now: number): Edit {
  const tag = random.pick(TAGS);
  switch (
    random.pick([
      'title',
      'description',
      'add',
      'remove',
      'place',
      'unplace',
      'privacy',
      'privacy',
      'license',
      'hidden',
    ])
  ) {
    case 'title':
      return { title: (wish.title = random.pick(['Sunset', TEXTS[0]!, `Take ${random.int(1, 99)}`])) };
    case 'description':
      return { description: (wish.description = random.pick(TEXTS)) };
    case 'add':
      wish.tags.add(tag);
      return { addTags: [tag] };
    case 'remove':
      wish.tags.delete(tag);
      return { removeTags: [tag] };
    case 'place':
      wish.unplacedAt = Math.min(wish.unplacedAt, now);
      return { location: (wish.location = { lat: random.int(1, 80) + 0.5, lon: -0.12 }) };
    case 'unplace':
      wish.unplacedAt = Math.min(wish.unplacedAt, now);
      return { location: (wish.location = null) };
    case 'privacy':
      wish.privacies.push({ privacy: random.pick(PRIVACIES), from: now });
      return { privacy: wish.privacies.at(-1)!.privacy };
    case 'license':
      return { license: (wish.license = random.pick([0, 4, 11])) };
    case 'hidden':
      return { hidden: (wish.hidden = random.chance(0.5)) };
  }
}

function randomFault(random: Random): Fault {
  const performed = random.chance(0.6);
  return random.pick<Fault>([
    { kind: 'lost', performed },
    { kind: 'status', status: random.pick([500, 502, 504]), performed },
    { kind: 'status', status: 429, retryAfter: random.pick([undefined, 7000]) },
    { kind: 'code', code: random.pick([105, 106, 201]) },
    { kind: random.pick(['offline', 'broken-midway', 'stall']) },
  ]);
}

function within(flags: Record<string, string>, privacy: Privacy): boolean {
  if (privacy === 'public') return true;
  return (
    flags.is_public === '0' &&
    (flags.is_friend === '0' || privacy.includes('friends')) &&
    (flags.is_family === '0' || privacy.includes('family'))
  );
}

function compare(
  { flickr, clock }: World,
  ranked: Wish[],
  earlier: ReturnType<typeof addEarlierPhotos>,
  complain: (text: string) => void,
) {
  const expectEqual = (what: string, held: unknown, wanted: unknown) => {
    if (JSON.stringify(held) !== JSON.stringify(wanted))
      complain(`${what}: ${JSON.stringify(held)} instead of ${JSON.stringify(wanted)}`);
  };
  const stream = flickr.photostream();
  const ids = ranked.map((wish) => {
    const copies = stream.filter(({ sha256 }) => sha256 === wish.sha256);
    if (copies.length !== 1) complain(`${copies.length} copies of ${wish.id}`);
    const [held] = copies;
    if (!held) return '';
    const { privacy } = wish.privacies.at(-1)!;
    const tags = held.tags.filter((tag) => !tag.startsWith('proofsheet:'));
    expectEqual(`title of ${wish.id}`, held.title, wish.title);
    expectEqual(`description of ${wish.id}`, held.descriptionText, wish.description);
    expectEqual(`tags of ${wish.id}`, tags.sort(), [...wish.tags].sort());
    expectEqual(
      `location of ${wish.id}`,
      held.location && { lat: held.location.lat, lon: held.location.lon },
      wish.location,
    );
    expectEqual(`licence of ${wish.id}`, held.license, wish.license ?? held.license);
    expectEqual(`hiding of ${wish.id}`, held.hidden, wish.hidden ?? held.hidden);
    expectEqual(`privacy of ${wish.id}`, held.privacy, {
      isPublic: privacy === 'public',
      isFriend: privacy.includes('friends'),
      isFamily: privacy.includes('family'),
    });
    if (held.posted * 1000 > clock.now() + flickr.behaviour.clockSkewMs)
      complain(`${wish.id} is posted in the future`);
    return held.id;
  });
  expectEqual(
    'photostream',
    stream.map(({ id }) => id),
    [...ids, ...earlier.photos.map(({ id }) => id)],
  );
  expectEqual(
    'dates of earlier photos',
    stream.slice(stream.length - earlier.photos.length).map(({ posted }) => posted),
    earlier.photos.map(({ posted }) => posted),
  );
  expectEqual(
    'albums',
    flickr.albums().map(({ title, photoIds }) => [title, photoIds]),
    [[ALBUM, [...earlier.members, ...ids]]],
  );
}
