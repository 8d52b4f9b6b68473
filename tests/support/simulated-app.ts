import { createHash } from 'node:crypto';
import { DemoFlickr, type Behaviour, type UploadedFile } from '../../src/main/demo';
import { readAnswer } from '../../src/main/flickr/answer';
import { Budget } from '../../src/main/flickr/budget';
import type { Args, Wire } from '../../src/main/flickr/client';
import { FlickrError, UPLOAD } from '../../src/main/flickr/errors';
import { multipartBody, type UploadSource } from '../../src/main/flickr/multipart';
import { AlbumEditor } from '../../src/main/library/album-editor';
import { Syncer } from '../../src/main/library/sync/syncer';
import { Editor } from '../../src/main/library/editor';
import { History } from '../../src/main/library/history';
import { Library } from '../../src/main/library/library';
import { newDraft } from '../../src/main/library/photo';
import type { Files } from '../../src/main/outbox/files';
import { Outbox } from '../../src/main/outbox/outbox';
import { sleep, type Clock } from '../../src/main/system/clock';
import type { Privacy } from '../../src/shared/fields';
import type { MediaFile } from '../../src/shared/media';
import { DEFAULT_SETTINGS, type Settings } from '../../src/shared/settings';
import { memoryDisk } from './memory';
import { seededRandom, VirtualClock, type Random } from './virtual-time';

export type Fault =
  | { kind: 'offline' | 'broken-midway' | 'stall' }
  /** With `performed`, Flickr does the work all the same, at once or that much later. */
  | { kind: 'lost' | 'status'; status?: number; retryAfter?: number; performed?: boolean; afterMs?: number }
  | { kind: 'code'; code: number };

/** What outlives a process: Flickr, the disk, the card and the time. */
export class World {
  readonly random: Random;
  readonly clock: VirtualClock;
  readonly flickr: DemoFlickr;
  readonly nsid: string;
  readonly disk = new Map<string, string>();
  /** By path. `content` stands for the bytes. */
  readonly card = new Map<string, { file: MediaFile; content: string }>();
  settings: Settings = DEFAULT_SETTINGS;
  cardPresent = true;
  diskFull = false;
  millisAFile = () => 1000;
  faultFor: (method: string, args: Record<string, string>) => Fault | null = () => null;
  /** Sees each request at the moment that the whole of it has left. */
  onRequest: (method: string, args: Record<string, string>, file?: UploadedFile) => void = () => {};
  /** Runs at each disk and network operation, which is where a process can be killed. */
  onOperation = () => {};

  constructor(seed = 1, behaviour: Partial<Behaviour> = {}) {
    this.random = seededRandom(seed);
    this.clock = new VirtualClock(this.random.next);
    this.flickr = new DemoFlickr({ now: this.clock.now, behaviour });
    this.nsid = (this.flickr.answerCall('flickr.test.login', {}, {}) as any).user.id;
  }
}

export const hashOfContent = (content: string) => createHash('sha256').update(content).digest('hex');

/** One run of the real library, planner and outbox. Once killed, nothing that it had begun goes any further. */
export async function startApp(world: World) {
  let alive = true;
  const clock: Clock = {
    now: world.clock.now,
    random: world.clock.random,
    after: (milliseconds, action) => world.clock.after(milliseconds, () => alive && action()),
  };
  const operate = async (milliseconds: number, signal?: AbortSignal) => {
    if (alive) world.onOperation();
    await sleep(clock, milliseconds, signal);
  };
  const disk = memoryDisk(world.disk, async () => {
    await operate(world.random.int(1, 8));
    if (world.diskFull) throw Object.assign(new Error('no space left'), { code: 'ENOSPC' });
  });
  const reports: string[] = [];
  const storage = { disk, clock, report: (message: string) => void reports.push(message) };
  const library = await Library.open(storage, '/data');
  const editor = new Editor(library, await History.open(storage, '/data/history', library));
  const budget = await Budget.open(storage, '/budget.json');
  const { nsid } = world;
  const wire = simulatedWire(world, budget, operate);
  const outbox = new Outbox({
    library,
    clock,
    budget,
    wire,
    files: simulatedFiles(world, operate),
    settings: () => world.settings,
    nsid: () => nsid,
    signInWait: () => ({ reason: 'sign-in', message: 'Sign in.', until: null }),
  });
  editor.acted.on(() => outbox.userActed());
  outbox.start();

  return {
    library,
    editor,
    outbox,
    reports,
    syncer: new Syncer(library, wire, clock),
    albumEditor: new AlbumEditor(library, editor),
    get alive() {
      return alive;
    },
    kill: () => void (alive = false),
    add(file: MediaFile, content = file.path, privacy: Privacy = 'private') {
      world.card.set(file.path, { file, content });
      const draft = newDraft(library.newId(), library.listed().length + 1, file, privacy, clock.now());
      library.put(draft);
      return draft.id;
    },
  };
}
export type SimulatedApp = Awaited<ReturnType<typeof startApp>>;

type Operate = (milliseconds: number, signal?: AbortSignal) => Promise<void>;
type Source = UploadSource & { uploaded: UploadedFile };

function simulatedFiles(world: World, operate: Operate): Files {
  const onCard = (path: string) => {
    const entry = world.cardPresent && world.card.get(path);
    if (!entry) throw Object.assign(new Error('no such file'), { code: 'ENOENT' });
    return entry;
  };
  return {
    async check({ path, modified }) {
      await operate(1);
      const entry = world.cardPresent && world.card.get(path);
      return !entry ? 'missing' : entry.file.modified === modified ? 'same' : 'changed';
    },
    read: async (path) => onCard(path).file,
    async hash({ path }, signal) {
      await operate(20, signal);
      return hashOfContent(onCard(path).content).slice(0, 32);
    },
    async prepare({ file, scrubLocation, tags, taken }) {
      const sha256 = hashOfContent(onCard(file.path).content);
      const embedded = {
        keywords: file.keywords.filter((keyword) => tags.includes(keyword)),
        taken: taken ?? file.taken ?? undefined,
        location: (!scrubLocation && file.location) || undefined,
      };
      const source: Source = {
        name: 'photo.jpg',
        size: 3,
        uploaded: { name: 'photo.jpg', size: file.size, sha256, format: 'jpeg', embedded },
        async *read() {
          for (let part = 0; part < 3; part++) yield onCard(file.path) && new Uint8Array(1);
        },
      };
      return { ...source, dispose: async () => {} };
    },
  };
}

function simulatedWire(world: World, budget: Budget, operate: Operate): Wire {
  const asText = (args: Args) =>
    Object.fromEntries(
      Object.entries(args).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
    );
  const network = (connected: boolean, delivered: boolean) =>
    new FlickrError({ kind: 'network', code: 'ECONNRESET', connected, delivered });
  const latency = () => world.random.int(20, 200);

  async function breakOff(fault: Fault | null, signal?: AbortSignal) {
    if (fault?.kind === 'stall') await operate(45_000, signal);
    if (fault?.kind === 'stall' || fault?.kind === 'broken-midway') throw network(true, false);
  }

  async function answer(
    method: string,
    fault: Fault | null,
    perform: (afterMs?: number) => string,
    signal?: AbortSignal,
  ) {
    const lossy = fault?.kind === 'lost' || fault?.kind === 'status' ? fault : null;
    const body = !fault || lossy?.performed ? perform(lossy?.afterMs) : '';
    await operate(latency(), signal);
    if (fault?.kind === 'lost') throw network(true, true);
    if (fault?.kind === 'code')
      return readAnswer(method, { status: 200, body: `{"stat":"fail","code":${fault.code},"message":"No"}` });
    return readAnswer(
      method,
      lossy ? { status: lossy.status!, body: '<html>', retryAfter: lossy.retryAfter } : { status: 200, body },
    );
  }

  async function connect(method: string, args: Record<string, string>, signal?: AbortSignal) {
    await budget.take('background', signal);
    await operate(latency(), signal);
    const fault = world.faultFor(method, args);
    if (fault?.kind === 'offline') throw network(false, false);
    return fault;
  }

  return {
    get skew() {
      return world.flickr.behaviour.clockSkewMs - 400;
    },
    async call(method, given, { signal }) {
      const args = asText(given);
      const fault = await connect(method, args, signal);
      await breakOff(fault, signal);
      world.onRequest(method, args);
      return answer(
        method,
        fault,
        (afterMs) => JSON.stringify(world.flickr.call(method, args, { afterMs })),
        signal,
      );
    },
    async upload(given, source, hooks, { signal }) {
      const args = asText(given);
      const fault = await connect(UPLOAD, args, signal);
      const body = multipartBody([], source, hooks);
      let sent = 0;
      for await (const chunk of body.chunks) {
        if ((sent += chunk.length) === body.length) break;
        await operate(world.millisAFile() / 3, signal);
        await breakOff(fault, signal);
      }
      const { uploaded } = source as Source;
      world.onRequest(UPLOAD, args, uploaded);
      return answer(UPLOAD, fault, (afterMs) => world.flickr.upload(args, uploaded, { afterMs }), signal);
    },
  };
}
