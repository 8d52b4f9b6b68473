import type { AccountState, Member, Permission, SignInProgress } from '../../shared/account';
import { messageOf, UserError } from '../../shared/errors';
import { apiOver } from '../flickr/api';
import { FlickrClient, type ClientParts } from '../flickr/client';
import type { ApiKey, Token } from '../flickr/oauth';
import { Emitter } from '../system/emitter';
import type { GivenCredentials } from './environment';
import type { Grant, Keychain } from './keychain';
import { SignIn } from './sign-in';

export interface AccountParts extends Omit<ClientParts, 'credentials'> {
  keychain: Keychain;
  given: GivenCredentials;
  demo: boolean;
}

/** Holds the secrets, and the client that signs with them. Nothing outside gets to see them. */
export class Account {
  readonly changed = new Emitter();
  readonly client: FlickrClient;
  /** Goes up with each sign-in. */
  grantNumber = 1;
  private apiKey: ApiKey | null;
  private grant: Grant | null;
  private others: Grant[] = [];
  private revoked = false;
  private signInBeganAt = 0;
  private keychainProblem: string | null = null;
  private signIn: SignIn | null = null;

  constructor(private readonly parts: AccountParts) {
    this.apiKey = parts.given.apiKey;
    this.grant = parts.given.token && { token: parts.given.token, member: null };
    this.client = new FlickrClient({
      ...parts,
      credentials: () => this.apiKey && { apiKey: this.apiKey, token: this.grant?.token ?? null },
    });
    this.client.rejected.on((token) => {
      if (token !== this.grant?.token || this.revoked) return;
      this.revoked = true;
      this.changed.emit();
    });
  }

  get state(): AccountState {
    const signedIn = this.revoked ? 'revoked' : 'signed-in';
    return {
      status: !this.apiKey ? 'no-key' : this.grant ? signedIn : 'signed-out',
      member: this.grant?.member ?? null,
      others: this.others.flatMap(({ member }) => member ?? []),
      demo: this.parts.demo,
      keychainProblem:
        this.keychainProblem &&
        `${this.keychainProblem} Your sign-in cannot be stored safely, so it lasts only until you quit.`,
      signIn: this.signIn?.progress ?? null,
    };
  }

  /** Why secrets cannot be stored, if the last try failed. */
  get storageProblem(): string | null {
    return this.keychainProblem;
  }

  get signInUrl(): string | null {
    return this.signIn?.url ?? null;
  }

  /** For a user who asks for it, to sign in on a machine that has no keychain. */
  revealToken(): Token | null {
    return this.grant?.token ?? null;
  }

  /** Fills in from the keychain what was not given. A stored token is good only with the key that it was made for. */
  async load(): Promise<void> {
    if (this.apiKey && this.grant) return;
    const stored = await this.useKeychain((keychain) => keychain.read());
    this.apiKey ??= stored?.apiKey ?? null;
    if (stored && stored.apiKey.key === this.apiKey?.key) {
      this.grant ??= stored.grant;
      this.others = stored.others;
    }
    this.changed.emit();
  }

  /** Asks Flickr whose the token is, which also shows whether it still works. */
  async identify(): Promise<Member> {
    const { grant } = this;
    const member = await apiOver(this.client, { priority: 'user' }).member.identity();
    if (grant && grant === this.grant) {
      this.grant = { ...grant, member };
      this.changed.emit();
    }
    return member;
  }

  async setKey(key: string, secret: string): Promise<void> {
    const apiKey = { key: key.trim(), secret: secret.trim() };
    if (!apiKey.key || !apiKey.secret) throw new UserError('Enter both the key and its secret.');
    await this.client.requestToken(apiKey, 'oob');
    this.apiKey = apiKey;
    this.grant = null;
    this.others = [];
    await this.store();
    this.cancelSignIn();
  }

  /** Returns the address at which the user agrees. With `keep` off, the token is not stored. */
  async beginSignIn(
    flow: SignInProgress['flow'],
    permission: Permission = 'write',
    keep = true,
  ): Promise<string> {
    const { apiKey, client } = this;
    if (!apiKey) throw new UserError('Enter your API key first.');
    const onGranted = async (token: Token, member: Member): Promise<void> => {
      await this.adopt({ token, member }, keep);
      this.cancelSignIn();
    };
    const onGuidance = (): void => this.changed.emit();
    const signIn = await SignIn.begin(
      { client, clock: this.parts.clock, apiKey, onGranted, onGuidance },
      flow,
      permission,
    );
    this.signIn?.close();
    this.signIn = signIn;
    this.signInBeganAt = this.grantNumber;
    this.changed.emit();
    return signIn.url;
  }

  async finishSignIn(pasted: string): Promise<void> {
    if (!this.signIn) throw new UserError('No sign-in is waiting for a code. Start again.');
    await this.signIn.finish(pasted);
  }

  /** Resolves when the sign-in under way is over, with whether the user agreed. */
  signInEnded(): Promise<boolean> {
    const before = this.signInBeganAt;
    return new Promise((resolve) => {
      if (!this.signIn) return resolve(this.grantNumber > before);
      const stop = this.changed.on(() => {
        if (this.signIn) return;
        stop();
        resolve(this.grantNumber > before);
      });
    });
  }

  cancelSignIn(): void {
    this.signIn?.close();
    this.signIn = null;
    this.changed.emit();
  }

  async switchTo(nsid: string): Promise<void> {
    const grant = this.others.find(({ member }) => member?.nsid === nsid);
    if (!grant) throw new UserError('That account is not signed in.');
    await this.adopt(grant, true);
    this.changed.emit();
  }

  /** The API secret goes with the last account. With `everyone`, or with nobody signed in, every account goes. */
  async signOut(everyone = !this.grant): Promise<void> {
    if (everyone) this.others = [];
    this.grant = null;
    this.revoked = false;
    if (this.others.length > 0) await this.store();
    else {
      this.apiKey = this.parts.given.apiKey;
      await this.useKeychain((keychain) => keychain.clear());
    }
    this.cancelSignIn();
  }

  private async adopt(grant: Grant, keep: boolean): Promise<void> {
    const previous =
      this.grant && !this.revoked && this.grant.token !== this.parts.given.token ? [this.grant] : [];
    this.others = [...previous, ...this.others].filter(({ member }) => member?.nsid !== grant.member?.nsid);
    this.grant = grant;
    this.grantNumber++;
    this.revoked = false;
    if (keep) await this.store();
  }

  private async store(): Promise<void> {
    const { apiKey, grant, others } = this;
    if (apiKey) await this.useKeychain((keychain) => keychain.write({ apiKey, grant, others }));
  }

  private async useKeychain<T>(use: (keychain: Keychain) => Promise<T>): Promise<T | null> {
    try {
      const result = await use(this.parts.keychain);
      this.keychainProblem = null;
      return result;
    } catch (error) {
      this.keychainProblem = messageOf(error);
      return null;
    }
  }
}
