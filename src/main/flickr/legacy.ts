import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Permission } from '../../shared/account';
import type { LegacyState } from '../../shared/explore-contract';
import { id, text } from './drift';
import type { Hosts } from './hosts';
import { formEncode, type ApiKey, type Params } from './oauth';

// Flickr's sign-in from before OAuth. It has refused new logins since 2017, so only the API console uses it.

export const EXCHANGE_METHOD = 'flickr.auth.oauth.getAccessToken';

export function needsLegacySignature(method: string): boolean {
  return method === EXCHANGE_METHOD || /^flickr\.auth\.\w+$/.test(method);
}

export function legacyBaseString(secret: string, params: Params): string {
  const sorted = params.toSorted(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
  return secret + sorted.flat().join('');
}

export function withApiSig(secret: string, params: Params): Params {
  return [...params, ['api_sig', createHash('md5').update(legacyBaseString(secret, params)).digest('hex')]];
}

export function legacyLoginUrl(hosts: Hosts, apiKey: ApiKey, perms: Permission, frob: string | null): string {
  const params = Object.entries({ api_key: apiKey.key, perms, ...(frob && { frob }) });
  return `${hosts.web}/services/auth/?${formEncode(withApiSig(apiKey.secret, params))}`;
}

const frobSchema = z.object({ frob: id });
const grantSchema = z.object({
  auth: z.object({ token: id, perms: text, user: z.object({ nsid: id, username: text.default('') }) }),
});

/** Carries the frob and the token from one call of a flow to the next, in memory only. */
export class LegacyFlow {
  frob: string | null = null;
  private grant: z.output<typeof grantSchema>['auth'] | null = null;
  private exchanged = false;

  get state(): LegacyState {
    const { grant } = this;
    return {
      hasFrob: this.frob !== null,
      grant: grant && { member: grant.user.username || grant.user.nsid, permission: grant.perms },
      exchanged: this.exchanged,
    };
  }

  /** What the flow adds to a call. The calls that lead to a token go without the last one, which may be dead. */
  argsFor(method: string): Record<string, string | undefined> {
    if (method === 'flickr.auth.getToken') return { frob: this.frob ?? undefined };
    return /^flickr\.auth\.get(Frob|FullToken)$/.test(method) ? {} : { auth_token: this.grant?.token };
  }

  /** Takes the payload of a call that succeeded. */
  learn(method: string, payload: unknown): void {
    if (method === 'flickr.auth.getFrob') this.frob = frobSchema.safeParse(payload).data?.frob ?? null;
    if (method === EXCHANGE_METHOD) this.exchanged = true;
    if (method === 'flickr.auth.getToken' || method === 'flickr.auth.getFullToken') {
      this.forget();
      this.grant = grantSchema.safeParse(payload).data?.auth ?? null;
    }
  }

  conceal(text: string): string {
    return this.grant ? text.replaceAll(this.grant.token, 'TOKEN') : text;
  }

  forget(): void {
    this.frob = this.grant = null;
    this.exchanged = false;
  }
}
