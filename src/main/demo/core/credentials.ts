import type { AccessToken, Permission } from './state';
import type { World } from './world';

export interface RequestToken {
  token: string;
  secret: string;
  callback: string;
  approval?: { verifier: string; perms: Permission };
}

/** The demo's one API key and the tokens issued under it. */
export class Credentials {
  readonly key: string;
  readonly secret: string;
  /** A `write` token that needs no sign-in, and is the same after a restart. */
  readonly startToken: AccessToken;
  readonly #requests = new Map<string, RequestToken>();

  constructor(private readonly world: World) {
    this.key = world.derive('key', 32);
    this.secret = world.derive('secret', 16);
    this.startToken = {
      token: `72157720000000001-${world.derive('token', 16)}`,
      secret: world.derive('token secret', 16),
      perms: 'write',
    };
    this.restoreStartToken();
  }

  restoreStartToken(): void {
    if (!this.find(this.startToken.token)) this.world.state.tokens.push(this.startToken);
  }

  find(token: string): AccessToken | undefined {
    return this.world.state.tokens.find((held) => held.token === token);
  }

  issue(perms: Permission): AccessToken {
    return this.world.issueToken(perms);
  }

  revokeAll(): void {
    this.world.state.tokens = [];
    this.#requests.clear();
    this.world.legacy.clear();
    this.world.hooks.onChange?.();
  }

  beginRequest(callback: string): RequestToken {
    const request = { ...this.world.nextTokenPair(), callback };
    this.#requests.set(request.token, request);
    return request;
  }

  findRequest(token: string): RequestToken | undefined {
    return this.#requests.get(token);
  }

  /** Returns the verifier: a code to type for `oob`, otherwise 16 hex digits for the callback. */
  approve(request: RequestToken, perms: Permission): string {
    const hex = this.world.nextSecret(16);
    const digits = String(BigInt(`0x${hex}`) % 1_000_000_000n).padStart(9, '0');
    const verifier = request.callback === 'oob' ? digits.replace(/(...)(...)(...)/, '$1-$2-$3') : hex;
    request.approval = { verifier, perms };
    return verifier;
  }

  endRequest(request: RequestToken): void {
    this.#requests.delete(request.token);
  }
}
