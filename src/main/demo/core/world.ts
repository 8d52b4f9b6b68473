import { createHash } from 'node:crypto';
import type { Behaviour } from './behaviour';
import { LegacyTokens } from './legacy-tokens';
import { ME } from './members';
import type { AccessToken, Permission, Photo, State, Ticket } from './state';

export interface WorldHooks {
  /** Something that is worth saving has changed. */
  onChange?: () => void;
  /** No photo refers to this stored file any more. */
  onFileReleased?: (path: string) => void;
}

/** What Flickr holds, with its clock and its switches. The methods read and change this and nothing else. */
export class World {
  readonly photos = new Map<string, Photo>();
  readonly tickets = new Map<string, Ticket>();
  readonly legacy = new LegacyTokens(this);
  state: Omit<State, 'photos' | 'tickets'>;
  /** Where the links in answers point. */
  origin = 'http://127.0.0.1';
  #frozenAt: number | undefined;

  constructor(
    state: State,
    public behaviour: Behaviour,
    private readonly clock: () => number,
    readonly hooks: WorldHooks,
  ) {
    const { photos, tickets, ...rest } = state;
    this.state = rest;
    for (const photo of photos) this.photos.set(photo.id, photo);
    for (const ticket of tickets) this.tickets.set(ticket.id, ticket);
  }

  snapshot(): State {
    return { ...this.state, photos: [...this.photos.values()], tickets: [...this.tickets.values()] };
  }

  now(): number {
    return this.#frozenAt ?? this.clock();
  }

  /** Unix seconds as Flickr sees them, skew included. */
  seconds(): number {
    return Math.floor((this.now() + this.behaviour.clockSkewMs) / 1000);
  }

  /** Runs overdue work as of the moment it fell due, so results do not depend on when someone looks. */
  asOf(time: number, work: () => void): void {
    this.#frozenAt = time;
    try {
      work();
    } finally {
      this.#frozenAt = undefined;
    }
  }

  nextNumber(): number {
    return ++this.state.counter;
  }

  /** Seventeen digits: past 2^53, so a client that turns ids into numbers is found out. */
  nextLongId(): string {
    return String(72177720300000001n + 2n * BigInt(this.nextNumber()));
  }

  /** Secrets come from the seed, so a simulation repeats exactly. */
  derive(label: string, length: number): string {
    return createHash('sha256').update(`${this.state.seed}:${label}`).digest('hex').slice(0, length);
  }

  nextSecret(length: number): string {
    return this.derive(String(this.nextNumber()), length);
  }

  issueToken(perms: Permission): AccessToken {
    const issued = { ...this.nextTokenPair(), perms };
    this.state.tokens.push(issued);
    this.hooks.onChange?.();
    return issued;
  }

  nextTokenPair(): { token: string; secret: string } {
    return { token: `${this.nextLongId()}-${this.nextSecret(16)}`, secret: this.nextSecret(16) };
  }

  ownPhotos(): Photo[] {
    return [...this.photos.values()].filter((photo) => photo.owner === ME.nsid);
  }

  touch(photo: Photo): void {
    photo.updated = this.seconds();
  }

  release(file: { path?: string }): void {
    if (file.path) this.hooks.onFileReleased?.(file.path);
  }
}
