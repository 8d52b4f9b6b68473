import type { Wait } from '../../shared/activity';
import { messageOf } from '../../shared/errors';
import type { Settings } from '../../shared/settings';
import { apiOver } from '../flickr/api';
import type { Wire } from '../flickr/client';
import { FlickrError } from '../flickr/errors';
import type { Library } from '../library/library';
import { fieldsOf, isQueued, type LocalPhoto } from '../library/photo';
import { SECOND, type Clock } from '../system/clock';
import { smallest } from '../system/collections';
import { Emitter } from '../system/emitter';
import type { Files } from './files';
import { Link } from './link';
import { MissingFiles } from './missing-files';
import { planEdits } from './plan/edits';
import { TICKETS_A_POLL } from './plan/estimate';
import { isMarked, titleInDoubt, type SendRules } from './plan/sending';
import { keyOf, planSteps, type Plan, type Step } from './plan/steps';
import { Setbacks } from './setbacks';
import { Recollection, type StepContext } from './steps/context';
import { giveUp } from './steps/give-up';
import { runStep } from './steps/run';

/** Three at once keep the link full while one is hashed or saved. The others only await their answers. */
const SENDING_AT_ONCE = 3;
const UPLOADS_AT_ONCE = 8;
const CALLS_AT_ONCE = 4;
/** While uploads go on, tickets are gathered for this long, so that one call serves many. */
const TICKET_GATHERING = 20 * SECOND;
/** Typing is saved at each keystroke, and sent when it rests. */
const TYPING_REST = 1.5 * SECOND;

/** In a long job, Flickr is asked this often what has changed elsewhere. */
const CHECKS_KEEP = 120 * SECOND;

export interface RunnerParts {
  library: Library;
  wire: Wire;
  files: Files;
  clock: Clock;
  settings(): Settings;
  /** The library's owner, or null while nobody is signed in as them. */
  nsid(): string | null;
  /** Why `nsid` is null. */
  signInWait(): Wait;
}

interface Running {
  step: Step | null;
  controller: AbortController;
  interruptible: boolean;
  done: Promise<void>;
}

/** Plans again after every change, and starts the steps that are due and have room. */
export class Runner {
  readonly changed = new Emitter();
  /** Each failed step, for the log. */
  readonly failed = new Emitter<string>();
  readonly memory = new Recollection();
  readonly setbacks: Setbacks;
  readonly link: Link;
  readonly missingFiles: MissingFiles;
  private readonly running = new Map<string, Running>();
  /** If set, only these photos and the batch are worked on. */
  scope: ReadonlySet<number> | null = null;
  private plan: Plan | null = null;
  private restsAt = 0;
  private checkedSince = 0;
  private waking = false;
  private closed = false;
  private cancelTimer = (): void => {};

  constructor(private readonly parts: RunnerParts) {
    this.missingFiles = new MissingFiles(parts);
    this.setbacks = new Setbacks(parts.clock);
    this.link = new Link(parts.clock, () => parts.settings().bandwidthCap);
  }

  /** There is work under way or waiting, other than what only the user can unblock. */
  get busy(): boolean {
    const { uploads, calls } = this.currentPlan();
    return this.running.size + uploads.length + calls.length > 0;
  }

  /** What is holding the work up, if anything. */
  get wait(): Wait | null {
    const { setbacks } = this;
    const { uploads, calls } = this.currentPlan();
    if (this.busy && !this.parts.nsid()) return this.parts.signInWait();
    const held =
      (this.busy ? setbacks.holdOn('all') : undefined) ??
      setbacks.holdOn('uploads') ??
      setbacks.holdOn('locations');
    if (held || this.link.transfers.size > 0) return held ?? null;
    const keys = [...calls.slice(0, 20).map(keyOf), ...uploads.slice(0, 20).map(({ id }) => `upload:${id}`)];
    return keys.map((key) => setbacks.waitOf(key)).find(Boolean) ?? null;
  }

  rules(): SendRules {
    return { settings: this.parts.settings(), profile: this.parts.library.profile.value };
  }

  isSending(id: number): boolean {
    return this.running.has(`upload:${id}`);
  }

  userActed(): void {
    this.restsAt = this.parts.clock.now() + TYPING_REST;
    this.memory.forgetRounds();
    this.memory.checked.clear();
  }

  hurry(): void {
    this.restsAt = 0;
    this.wake();
  }

  /** Something changed that the plan depends on. */
  wake(): void {
    this.plan = null;
    if (this.waking) return;
    this.waking = true;
    queueMicrotask(() => {
      this.waking = false;
      if (!this.closed) this.dispatch();
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    this.cancelTimer();
    for (const { controller } of this.running.values()) controller.abort();
    await Promise.all([...this.running.values()].map(({ done }) => done));
  }

  private currentPlan(): Plan {
    const { library, clock } = this.parts;
    const { scope } = this;
    return (this.plan ??= planSteps({
      photos: library.inBatch(),
      batch: library.batch.value,
      unsettled: library.unsettled().filter(({ id, upload }) => !scope || upload || scope.has(id)),
      albums: scope ? library.albums.all.map((album) => ({ ...album, pending: {} })) : library.albums.all,
      albumOrderPending: !scope && library.sync.value.albumOrderPending,
      favourites: scope ? {} : library.favourites.value,
      isUnsent: library.isUnsent,
      now: clock.now(),
      checked: this.memory.checked,
      surveyed: this.memory.surveyed,
      missing: this.missingFiles.ids,
      blocked: {
        uploads: this.setbacks.opensAt('uploads') === Infinity,
        locations: this.setbacks.opensAt('locations') > clock.now(),
      },
    }));
  }

  private dispatch(): void {
    const { clock, library } = this.parts;
    const { paused } = library.batch.value;
    const nsid = this.parts.nsid();
    this.interrupt(paused || !nsid);
    if (
      this.setbacks.holdOn('locations') &&
      !library.unsettled().some((photo) => planEdits(photo).includes('location'))
    )
      this.setbacks.lift('locations');
    this.cancelTimer();
    const now = clock.now();
    if (now - this.checkedSince > CHECKS_KEEP) this.forgetChecks();
    const wakeTimes = [this.setbacks.opensAt('locations'), this.currentPlan().throttledUntil];
    const isDue = (time: number): boolean => {
      if (time > now) wakeTimes.push(time);
      return time <= now;
    };

    if (nsid && !paused && this.busy && isDue(this.setbacks.opensAt('all'))) {
      if (this.setbacks.needsProbe) this.probe();
      else {
        if (isDue(this.setbacks.opensAt('uploads'))) this.startUploads(nsid, isDue);
        this.startCalls(nsid, isDue);
      }
    }
    const next = smallest(wakeTimes.filter((time) => time > now));
    if (next < Infinity) this.cancelTimer = clock.after(next - now, () => this.wake());
    this.changed.emit();
  }

  private forgetChecks(): void {
    this.checkedSince = this.parts.clock.now();
    this.memory.checked.clear();
    this.plan = null;
  }

  /** Stops what is no longer wanted. An upload stopped before its last byte leaves nothing on Flickr. */
  private interrupt(paused: boolean): void {
    for (const { step, controller, interruptible } of this.running.values()) {
      const photo = step?.kind === 'upload' ? this.parts.library.get(step.photos[0].id) : null;
      const withdrawn = photo !== null && !photo?.upload;
      if (interruptible && (withdrawn || (paused && (step?.kind === 'upload' || step?.kind === 'survey'))))
        controller.abort();
    }
  }

  private startUploads(nsid: string, isDue: (time: number) => boolean): void {
    for (const photo of this.currentPlan().uploads) {
      const uploads = this.runningUploads();
      if (
        uploads.length >= UPLOADS_AT_ONCE ||
        uploads.filter(({ interruptible }) => interruptible).length >= SENDING_AT_ONCE
      )
        return;
      const step: Step = { kind: 'upload', photos: [photo] };
      if (
        !this.isSending(photo.id) &&
        isDue(this.setbacks.dueAt(keyOf(step))) &&
        !this.couldBeMistaken(photo)
      )
        this.start(step, nsid);
    }
  }

  private couldBeMistaken(photo: LocalPhoto): boolean {
    if (isMarked(photo, this.rules())) return false;
    const { title } = fieldsOf(photo);
    const { calls } = this.currentPlan();
    const inDoubt = calls.flatMap((step) =>
      step.kind === 'look' || step.kind === 'tickets' ? step.photos : [],
    );
    return (
      titleInDoubt(inDoubt, title) ||
      this.runningUploads().some(({ step }) => step?.photos.some((other) => fieldsOf(other).title === title))
    );
  }

  private runningUploads(): Running[] {
    return [...this.running.values()].filter(({ step }) => step?.kind === 'upload');
  }

  private startCalls(nsid: string, isDue: (time: number) => boolean): void {
    for (const step of this.currentPlan().calls) {
      const others = [...this.running.values()].flatMap((other) =>
        other.step && other.step.kind !== 'upload' ? [other.step] : [],
      );
      if (others.length >= CALLS_AT_ONCE) return;
      if (this.running.has(keyOf(step)) || others.some((other) => collide(step, other))) continue;
      if (step.kind === 'edit' && !isDue(this.restsAt)) return;
      if (isDue(Math.max(this.setbacks.dueAt(keyOf(step)), this.earliest(step)))) this.start(step, nsid);
    }
  }

  private earliest(step: Step): number {
    if (step.kind === 'survey' || step.kind === 'look' || step.kind === 'favourite') return 0;
    if (step.kind !== 'tickets') return this.restsAt;
    if (this.runningUploads().length === 0 || step.photos.length >= 2 * TICKETS_A_POLL) return 0;
    return smallest(step.photos.map(({ upload }) => upload.committedAt)) + TICKET_GATHERING;
  }

  private start(step: Step, nsid: string): void {
    const { library, files, clock, wire } = this.parts;
    this.launch(keyOf(step), step, async (running) => {
      const { signal } = running.controller;
      const context: StepContext = {
        api: apiOver(wire, { signal }),
        library,
        files,
        clock,
        signal,
        nsid,
        link: this.link,
        missingFiles: this.missingFiles,
        memory: this.memory,
        rules: () => this.rules(),
        flickrNow: () => Math.floor((clock.now() + wire.skew) / SECOND),
        passPointOfNoReturn: () => void (running.interruptible = false),
        onProgress: () => this.changed.emit(),
      };
      try {
        this.setbacks.succeeded(step, await runStep(context, step));
      } catch (error) {
        if (signal.aborted) return;
        this.failed.emit(
          `${keyOf(step)}: ${messageOf(error)}${error instanceof FlickrError ? ` ${JSON.stringify(error.failure)}` : ''}`,
        );
        if (!this.setbacks.failed(step, error)) return;
        const photo = library.get(step.photos[0]?.id ?? -1);
        // An upload in doubt is looked for first, however often it has failed.
        if (step.kind !== 'upload' || (photo && isQueued(photo))) giveUp(context, step, messageOf(error));
      }
    });
  }

  private probe(): void {
    if (this.running.has('probe')) return;
    this.launch('probe', null, ({ controller }) =>
      apiOver(this.parts.wire, { signal: controller.signal })
        .member.identity()
        .then(
          () => this.setbacks.probeSucceeded(),
          (error: unknown) => this.setbacks.probeFailed(error),
        ),
    );
  }

  private launch(key: string, step: Step | null, work: (running: Running) => Promise<void>): void {
    const running: Running = {
      step,
      controller: new AbortController(),
      interruptible: true,
      done: Promise.resolve(),
    };
    this.running.set(key, running);
    running.done = work(running).finally(() => {
      this.running.delete(key);
      this.wake();
    });
  }
}

/** A read that overlaps a write could take an old value for the current one. */
function collide(a: Step, b: Step): boolean {
  const touchesValues = ({ kind }: Step): boolean => ['edit', 'check', 'read', 'order'].includes(kind);
  if (!touchesValues(a) || !touchesValues(b)) return false;
  return a.kind !== 'edit' || b.kind !== 'edit' || a.photos[0].id === b.photos[0].id;
}
