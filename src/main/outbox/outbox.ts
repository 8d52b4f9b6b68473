import type { Activity, Receipt, UploadSummary, Wait } from '../../shared/activity';
import type { PhotoState } from '../../shared/views';
import { apiOver } from '../flickr/api';
import type { Budget } from '../flickr/budget';
import {
  byRank,
  isCommitted,
  isQueued,
  isRejected,
  isRemote,
  isUnsent,
  isUnsettled,
  needsAttention,
  type LocalPhoto,
  type Photo,
} from '../library/photo';
import { MINUTE, SECOND } from '../system/clock';
import { smallest } from '../system/collections';
import type { Emitter } from '../system/emitter';
import { measureProgress, stageOf } from './activity';
import * as batch from './batch';
import * as twins from './late-twins';
import type { MissingFiles } from './missing-files';
import { MILLIS_A_CALL, summarise } from './plan/estimate';
import type { SendRules } from './plan/sending';
import { FILE_MISSING, isVerified, receiptFor, refusalOf, standIn } from './receipt';
import { Runner, type RunnerParts } from './runner';
import { deletePhoto } from './steps/sharing';

/** After a kill, the last bytes of an upload may have gone on draining for this long. */
const DRAIN_TIME = 2 * MINUTE;

export interface OutboxParts extends RunnerParts {
  budget: Pick<Budget, 'left' | 'waitingUntil' | 'delayFor' | 'changed'>;
}

/** The one path to Flickr for every change: controls for the user, and what there is to show. */
export class Outbox {
  readonly changed: Emitter;
  readonly failed: Emitter<string>;
  readonly missingFiles: MissingFiles;
  private readonly runner: Runner;
  private readonly unsubscribe: (() => void)[];
  /** Photos on Flickr that have had changes since the last receipt. */
  private touched = new Set<number>();
  private started = false;

  constructor(private readonly parts: OutboxParts) {
    const { library, budget } = parts;
    this.runner = new Runner({ ...parts, nsid: () => (this.started ? parts.nsid() : null) });
    this.changed = this.runner.changed;
    this.failed = this.runner.failed;
    this.missingFiles = this.runner.missingFiles;
    this.unsubscribe = [
      library.photoChanged.on(({ id, before, after }) => {
        if (after && isUnsettled(after)) this.touched.add(id);
        if (before?.upload || after?.upload || after?.remote || before?.remote) this.runner.wake();
      }),
      library.changed.on(() => this.runner.wake()),
      budget.changed.on(() => this.changed.emit()),
      this.missingFiles.changed.on(() => this.runner.wake()),
      this.changed.on(() => this.noteSpeed()),
    ];
  }

  /** Takes up whatever the last run left. */
  start(): void {
    const { library, clock } = this.parts;
    for (const photo of library.inBatch().filter(isCommitted)) {
      if (photo.upload.ticket !== null) continue;
      const lostAt = Math.min(clock.now(), photo.upload.lostAt ?? photo.upload.committedAt + DRAIN_TIME);
      library.put({ ...photo, upload: { ...photo.upload, lostAt } });
    }
    this.touched = new Set(
      library
        .unsettled()
        .filter(
          (photo) =>
            !isVerified(photo) && !needsAttention(photo) && this.runner.scope?.has(photo.id) !== false,
        )
        .map(({ id }) => id),
    );
    this.started = true;
    this.runner.wake();
  }

  async close(): Promise<void> {
    this.started = false;
    this.missingFiles.close();
    for (const stop of this.unsubscribe) stop();
    await this.runner.close();
  }

  get busy(): boolean {
    return this.runner.busy;
  }

  /** A file is on the link. */
  get uploading(): boolean {
    return this.runner.link.transfers.size > 0;
  }

  get rules(): SendRules {
    return this.runner.rules();
  }

  /** What the Upload button sends: drafts that are not rejected, and uploads that failed. */
  sendable(): LocalPhoto[] {
    const waiting = (photo: LocalPhoto): boolean =>
      !photo.upload || (isQueued(photo) && !!photo.refused.upload);
    return this.parts.library
      .listed()
      .filter(isUnsent)
      .filter((photo) => waiting(photo) && !isRejected(photo));
  }

  /** Photos join a batch that is at work, or that they are ranked among. Otherwise they start a new one. */
  upload(ids: readonly number[]): void {
    const { library } = this.parts;
    const last = library.inBatch().at(-1);
    const continues = this.busy || (last && library.some(ids).some((photo) => byRank(photo, last) <= 0));
    if (!continues) batch.dismiss(library);
    if (!this.busy) this.touched.clear();
    batch.enqueue(library, ids);
    for (const id of ids) this.runner.memory.surveyed.delete(id);
    this.retry(ids);
  }

  pause(): void {
    this.parts.library.batch.patch({ paused: true });
  }

  /** Also ends every wait: the user, the network or the account may have put right what caused it. */
  resume(): void {
    if (this.parts.library.batch.value.paused) this.parts.library.batch.patch({ paused: false });
    this.tryNow();
  }

  tryNow(): void {
    this.runner.setbacks.clear();
    this.runner.hurry();
  }

  cancel(): void {
    batch.cancel(this.parts.library);
    this.resume();
  }

  /**
   * A command sends only what it was given. Other photos that wait to upload become drafts again, and other
   * pending changes stay pending. Returns how many photos there are of each.
   */
  restrictTo(ids: readonly number[]): { drafts: number; changes: number } {
    const { library } = this.parts;
    const scope = new Set(ids);
    const others = (photos: Photo[]): Photo[] => photos.filter(({ id }) => !scope.has(id));
    const before = others(library.inBatch()).length;
    batch.cancel(library, scope);
    this.runner.scope = scope;
    this.runner.wake();
    const changes = others(library.unsettled()).filter((photo) => !photo.upload && !isVerified(photo)).length;
    return { drafts: before - others(library.inBatch()).length, changes };
  }

  retry(ids: readonly number[] | null): void {
    const { library } = this.parts;
    const photos = ids
      ? library.some(ids).map((photo) => standIn(library, photo))
      : [...new Set([...library.inBatch(), ...library.unsettled()])];
    batch.retry(library, photos);
    for (const { id, refusal } of ids ? [] : library.albums.all)
      if (refusal) library.albums.update(id, { refusal: null });
    this.runner.memory.forgetRounds();
    this.resume();
  }

  dismiss(): void {
    if (this.busy) return;
    batch.dismiss(this.parts.library);
    this.touched.clear();
    this.runner.setbacks.lift('uploads');
    twins.keepTwins(this.parts.library);
  }

  /** The user changed something, and may be about to change more. */
  userActed(): void {
    if (this.touched.size > 0 && !this.busy) this.touched.clear();
    this.runner.userActed();
  }

  discardRefused(ids: readonly number[]): void {
    batch.discardPending(this.parts.library, this.parts.library.some(ids).filter(needsAttention));
    for (const id of ids) this.touched.delete(id);
  }

  favourite(flickrId: string, on: boolean): void {
    this.parts.library.favourites.patch({ [flickrId]: { on, refusal: null } });
  }

  /** The first goes at once, so that the caller learns whether the sign-in may delete. The others are queued. */
  async deleteFromFlickr(ids: readonly number[]): Promise<void> {
    const { library, wire } = this.parts;
    const [first, ...others] = library.some(ids).filter(isRemote);
    if (first) await deletePhoto({ api: apiOver(wire, { priority: 'user' }), library }, first);
    for (const { id } of others)
      library.update(id, (photo) => ({ ...photo, doomed: true, upload: null, pending: {}, refused: {} }));
  }

  /** How long that many calls would take. */
  timeFor(calls: number): number {
    return Math.max(calls * MILLIS_A_CALL, this.parts.budget.delayFor(calls));
  }

  removeTwins(): Promise<void> {
    return twins.removeTwins(apiOver(this.parts.wire, { priority: 'user' }), this.parts.library);
  }

  async lookForTwins(): Promise<void> {
    const { library, wire, clock, nsid, settings } = this.parts;
    if (!this.busy && nsid())
      await twins.lookForTwins(apiOver(wire), library, clock.now() / SECOND, settings().hashTags);
  }

  stateOf(shown: Photo): { state: PhotoState; problem: string | null } {
    const photo = standIn(this.parts.library, shown);
    const problem = refusalOf(photo);
    if (problem) return { state: photo.remote?.conflicts ? 'conflict' : 'failed', problem };
    if (isUnsent(photo) && this.missingFiles.ids.has(photo.id))
      return { state: 'offline', problem: FILE_MISSING };
    return { state: stageOf(photo, this.runner.isSending(photo.id)), problem: null };
  }

  summarise(photos: readonly LocalPhoto[]): UploadSummary {
    const { library, budget, settings } = this.parts;
    const known = [library.profile.value.linkSpeed, settings().bandwidthCap].filter(
      (speed) => speed !== null,
    );
    const pace = {
      speed: known.length > 0 ? smallest(known) : null,
      delayFor: (calls: number) => budget.delayFor(calls),
    };
    const rejected = library.listed().filter((photo) => !photo.upload && isRejected(photo)).length;
    return { ...summarise(photos, this.rules, pace), rejected };
  }

  receipt(photos: readonly Photo[]): Receipt {
    return receiptFor(
      this.parts.library,
      photos,
      (photo) => this.stateOf(photo).problem ?? this.wait?.message ?? 'It has not been sent.',
    );
  }

  get wait(): Wait | null {
    const until = this.parts.budget.waitingUntil;
    if (until === null) return this.runner.wait;
    return { reason: 'budget', message: 'This hour’s allowance of calls to Flickr is used up.', until };
  }

  get activity(): Activity {
    const { library, budget } = this.parts;
    const { wait, busy } = this;
    const photos = [...library.inBatch(), ...library.some(this.touched).filter(({ upload }) => !upload)];
    const progress = measureProgress(library, photos, this.runner.link, (calls) => budget.delayFor(calls));
    const stopped = (library.batch.value.paused && busy) || (wait?.reason === 'account-full' && !busy);
    const phase = stopped ? 'paused' : busy || wait ? 'running' : 'idle';
    return {
      ...progress,
      phase,
      wait,
      millisLeft: phase === 'running' ? progress.millisLeft : null,
      callsLeft: budget.left,
      receipt:
        phase === 'idle' && photos.length + library.twins.value.length > 0 ? this.receipt(photos) : null,
    };
  }

  /** Kept for the next estimate. Only a marked change is saved. */
  private noteSpeed(): void {
    const { profile } = this.parts.library;
    const speed = this.uploading && !this.parts.settings().bandwidthCap ? this.runner.link.speed : 0;
    const ratio = speed / (profile.value.linkSpeed ?? 0);
    if (speed > 0 && (ratio > 1.5 || ratio < 0.67)) profile.patch({ linkSpeed: speed });
  }
}
