import type { Member, Permission, SignInProgress } from '../../shared/account';
import { messageOf, UserError } from '../../shared/errors';
import type { FlickrClient } from '../flickr/client';
import { FlickrError } from '../flickr/errors';
import type { ApiKey, Token } from '../flickr/oauth';
import { MINUTE, type Clock } from '../system/clock';
import { listenForRedirect, type Loopback } from './loopback';
import { readVerifier } from './verifier';

export const LOOPBACK_TIME_LIMIT = 5 * MINUTE;

const HTTPS_GUIDANCE =
  'Flickr sent your browser to an https address, so the browser shows an error page. Copy the whole address from its address bar and paste it here.';
const EXPIRED_GUIDANCE =
  'Proofsheet has stopped listening for the browser. If you agree now, paste the whole address that Flickr sends you to here, or start again.';

export interface SignInParts {
  client: FlickrClient;
  clock: Clock;
  apiKey: ApiKey;
  onGuidance(): void;
  onGranted(token: Token, member: Member): Promise<void>;
}

/** One attempt to sign in, from the request token to the access token. */
export class SignIn {
  url = '';
  private requestToken: Token = { token: '', secret: '' };
  private loopback: Loopback | null = null;
  private cancelTimeLimit = (): void => {};
  private cancelled = false;

  private constructor(
    private readonly parts: SignInParts,
    public progress: SignInProgress,
  ) {}

  static async begin(
    parts: SignInParts,
    flow: SignInProgress['flow'],
    permission: Permission,
  ): Promise<SignIn> {
    const signIn = new SignIn(parts, { flow, permission, guidance: null });
    try {
      if (flow === 'loopback') await signIn.listen();
      signIn.requestToken = await parts.client.requestToken(parts.apiKey, signIn.loopback?.callback ?? 'oob');
    } catch (error) {
      signIn.close();
      throw error;
    }
    signIn.url = parts.client.authorizeUrl(signIn.requestToken, permission);
    return signIn;
  }

  async finish(pasted: string): Promise<void> {
    const { client, apiKey, onGranted } = this.parts;
    const verifier = readVerifier(pasted, this.requestToken.token);
    const { token, member } = await client
      .accessToken(apiKey, this.requestToken, verifier)
      .catch((error: unknown) => {
        if (
          error instanceof FlickrError &&
          error.failure.kind === 'oauth' &&
          error.failure.problem.startsWith('token_')
        ) {
          throw new UserError(
            'Flickr did not accept that code. Agree on the page in your browser first, or start again.',
          );
        }
        throw error;
      });
    if (!this.cancelled) await onGranted(token, member);
  }

  close(): void {
    this.cancelled = true;
    this.cancelTimeLimit();
    this.loopback?.close();
  }

  private async listen(): Promise<void> {
    this.loopback = await listenForRedirect({
      onHttps: () => this.guide(HTTPS_GUIDANCE),
      onRedirect: (token, verifier) => {
        if (token !== this.requestToken.token) return false;
        this.cancelTimeLimit();
        this.finish(verifier).catch((error: unknown) => this.guide(messageOf(error)));
        return true;
      },
    });
    this.cancelTimeLimit = this.parts.clock.after(LOOPBACK_TIME_LIMIT, () => {
      this.loopback?.close();
      this.guide(EXPIRED_GUIDANCE);
    });
  }

  private guide(guidance: string): void {
    this.progress = { ...this.progress, guidance };
    this.parts.onGuidance();
  }
}
