import type { Permission } from './state';

/** The part of the world that issuing tokens needs. */
interface Issuer {
  nextLongId(): string;
  nextSecret(length: number): string;
  seconds(): number;
}

/** Frobs, mini tokens and the tokens that they turn into. None outlives the process. */
export class LegacyTokens {
  /** A frob has no permission until the member agrees. */
  readonly #frobs = new Map<string, Permission | null>();
  readonly #miniTokens = new Map<string, Permission>();
  readonly #tokens = new Map<string, { perms: Permission; endsAt: number }>();

  constructor(private readonly world: Issuer) {}

  newFrob(): string {
    const frob = `${this.world.nextLongId()}-${this.world.nextSecret(16)}-1`;
    this.#frobs.set(frob, null);
    return frob;
  }

  hasFrob(frob: string): boolean {
    return this.#frobs.has(frob);
  }

  approveFrob(frob: string, perms: Permission): void {
    this.#frobs.set(frob, perms);
  }

  newMiniToken(perms: Permission): string {
    const digits = String(BigInt(`0x${this.world.nextSecret(16)}`) % 1_000_000_000n).padStart(9, '0');
    this.#miniTokens.set(digits, perms);
    return digits.replace(/(...)(...)(...)/, '$1-$2-$3');
  }

  redeemFrob(frob: string): string | undefined {
    return this.#redeem(this.#frobs, frob);
  }

  redeemMiniToken(code: string): string | undefined {
    return this.#redeem(this.#miniTokens, code.replaceAll('-', ''));
  }

  permsOf(token: string): Permission | undefined {
    const held = this.#tokens.get(token);
    return held && this.world.seconds() < held.endsAt ? held.perms : undefined;
  }

  /** An exchanged token works for one more day. */
  retire(token: string): void {
    const held = this.#tokens.get(token);
    if (held) held.endsAt = Math.min(held.endsAt, this.world.seconds() + 86_400);
  }

  clear(): void {
    for (const held of [this.#frobs, this.#miniTokens, this.#tokens]) held.clear();
  }

  #redeem(vouchers: Map<string, Permission | null>, voucher: string): string | undefined {
    const perms = vouchers.get(voucher);
    if (!perms) return undefined;
    vouchers.delete(voucher);
    const token = `${this.world.nextLongId()}-${this.world.nextSecret(16)}`;
    this.#tokens.set(token, { perms, endsAt: Infinity });
    return token;
  }
}
