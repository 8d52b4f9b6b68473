import { z } from 'zod';
import type { Member, Permission } from '../../shared/account';
import type { AnswerFormat, Signing } from '../../shared/explore-contract';
import { UserError } from '../../shared/errors';
import type { Clock } from '../system/clock';
import { Emitter } from '../system/emitter';
import { parsePayload, readAnswer, readTokenAnswer, type RawAnswer } from './answer';
import type { Budget, Priority } from './budget';
import { FlickrError, UPLOAD } from './errors';
import type { Hosts } from './hosts';
import { legacyBaseString, legacyLoginUrl, withApiSig } from './legacy';
import { multipartBody, type UploadHooks, type UploadSource } from './multipart';
import { authorization, baseString, formEncode, type ApiKey, type Params, type Token } from './oauth';
import type { Body, HttpRequest, Transport } from './transport';

export type Args = Record<string, string | number | undefined>;

export interface CallOptions {
  signal?: AbortSignal;
  priority?: Priority;
}

/** Signed requests, with their answers unwrapped but not yet parsed. */
export interface Wire {
  call(method: string, args: Args, options: CallOptions): Promise<unknown>;
  upload(fields: Args, source: UploadSource, hooks: UploadHooks, options: CallOptions): Promise<unknown>;
  /** Flickr's clock less ours, in milliseconds. It errs low, so a time built from it is never in Flickr's future. */
  readonly skew: number;
}

/** A call spelt out by the user. */
export interface RawCall {
  method: string;
  args: Args;
  signing: Signing;
  format: AnswerFormat;
}

export interface RawExchange {
  /** Untouched, so it can hold secrets. */
  answer: RawAnswer;
  /** What was signed, with names in place of the secrets. Null for a call with the key alone. */
  baseString: string | null;
}

export interface Credentials {
  apiKey: ApiKey;
  token: Token | null;
}

export interface ClientParts {
  hosts: Hosts;
  transport: Transport;
  budget: Budget;
  clock: Clock;
  credentials(): Credentials | null;
}

/** An answer, with the Authorization header that got it. */
type Sent = RawAnswer & { header: string; signedAt: number };

const refusesTimestamp = ({ body }: RawAnswer): boolean =>
  body.trim().startsWith('oauth_problem=timestamp_refused');

const STAND_INS = new Map([
  ['api_key', 'API_KEY'],
  ['oauth_consumer_key', 'API_KEY'],
  ['oauth_token', 'TOKEN'],
  ['auth_token', 'TOKEN'],
]);
/** Anything shorter is no real credential, and would match ordinary words. */
const SHORTEST_SECRET = 8;

const tokenSchema = z.object({ oauth_token: z.string(), oauth_token_secret: z.string() });
const accessSchema = tokenSchema.extend({
  user_nsid: z.string(),
  username: z.string().default(''),
  fullname: z.string().default(''),
});

export class FlickrClient implements Wire {
  /** Flickr refused this token, or the key behind it. */
  readonly rejected = new Emitter<Token>();
  skew = 0;
  /** Flickr seems to check a timestamp once the body is in, so a file that was too slow is next dated ahead by its time. */
  private readonly leads = new Map<string, number>();

  constructor(private readonly parts: ClientParts) {}

  call(method: string, args: Args, options: CallOptions): Promise<unknown> {
    const params = toParams({ ...args, method, format: 'json', nojsoncallback: 1 });
    const url = `${this.parts.hosts.api}/services/rest/`;
    return this.asMember((credentials) =>
      this.withClockCorrected(async () =>
        readAnswer(method, await this.post({ url, body: formBody(params) }, params, credentials, options)),
      ),
    );
  }

  /** Calls as nobody, which sees only what is public. */
  async callWithKey(method: string, args: Args, options: CallOptions): Promise<unknown> {
    const { answer } = await this.exchange({ method, args, signing: 'key', format: 'json' }, options);
    return readAnswer(method, answer);
  }

  /** Gives Flickr's answer whatever it says. Only a failure to get one throws. */
  async exchange({ method, args, signing, format }: RawCall, options: CallOptions): Promise<RawExchange> {
    const credentials = this.keyed();
    const { key, secret } = credentials.apiKey;
    const url = `${this.parts.hosts.api}/services/rest/`;
    const params = toParams({ ...args, method, ...(format === 'json' && { format, nojsoncallback: 1 }) });
    if (signing === 'oauth') {
      const send = (): Promise<Sent> =>
        this.post({ url, body: formBody(params) }, params, credentials, options);
      let sent = await send();
      if (refusesTimestamp(sent)) sent = await send();
      const { header, signedAt, ...answer } = sent;
      return { answer, baseString: baseString('POST', url, masked([...coveredBy(header), ...params])) };
    }
    const keyed: Params = [...params, ['api_key', key]];
    const body = formBody(signing === 'legacy' ? withApiSig(secret, keyed) : keyed);
    return {
      answer: await this.send(options, () => ({ url, body })),
      baseString: signing === 'legacy' ? legacyBaseString('SECRET', masked(keyed)) : null,
    };
  }

  /** The text without this client's key, token or their secrets. Flickr repeats them in some answers. */
  conceal(text: string): string {
    const { apiKey, token } = this.parts.credentials() ?? {};
    const standIns = {
      API_KEY: apiKey?.key,
      SECRET: apiKey?.secret,
      TOKEN: token?.token,
      TOKEN_SECRET: token?.secret,
    };
    return Object.entries(standIns).reduce(
      (rest, [name, value = '']) => (value.length < SHORTEST_SECRET ? rest : rest.replaceAll(value, name)),
      text,
    );
  }

  legacyLoginUrl(permission: Permission, frob: string | null): string {
    return legacyLoginUrl(this.parts.hosts, this.keyed().apiKey, permission, frob);
  }

  upload(fields: Args, source: UploadSource, hooks: UploadHooks, options: CallOptions): Promise<unknown> {
    const params = toParams(fields);
    const request = {
      url: `${this.parts.hosts.upload}/services/upload/`,
      body: multipartBody(params, source, hooks),
      bulky: true,
    };
    const file = `${source.size} ${source.name}`;
    return this.asMember(async (credentials) => {
      const answer = await this.post(request, params, credentials, options, { lead: this.leads.get(file) });
      if (refusesTimestamp(answer)) this.leads.set(file, this.parts.clock.now() - answer.signedAt);
      return readAnswer(UPLOAD, answer);
    });
  }

  /** Also the way to check a key, as Flickr tests both the key and its secret here. */
  async requestToken(apiKey: ApiKey, callback: string): Promise<Token> {
    const answer = parsePayload(
      tokenSchema,
      await this.tokenCall('request_token', { apiKey, token: null }, [['oauth_callback', callback]]),
    );
    return { token: answer.oauth_token, secret: answer.oauth_token_secret };
  }

  authorizeUrl(requestToken: Token, permission: Permission): string {
    return `${this.parts.hosts.web}/services/oauth/authorize?${formEncode([
      ['oauth_token', requestToken.token],
      ['perms', permission],
    ])}`;
  }

  async accessToken(
    apiKey: ApiKey,
    requestToken: Token,
    verifier: string,
  ): Promise<{ token: Token; member: Member }> {
    const answer = parsePayload(
      accessSchema,
      await this.tokenCall('access_token', { apiKey, token: requestToken }, [['oauth_verifier', verifier]]),
    );
    return {
      token: { token: answer.oauth_token, secret: answer.oauth_token_secret },
      member: { nsid: answer.user_nsid, name: answer.username || answer.fullname || answer.user_nsid },
    };
  }

  private keyed(): Credentials {
    const credentials = this.parts.credentials();
    if (!credentials)
      throw new UserError('Flickr answers only an app that has an API key. Enter yours first.');
    return credentials;
  }

  private tokenCall(step: string, credentials: Credentials, extra: Params): Promise<unknown> {
    const url = `${this.parts.hosts.web}/services/oauth/${step}`;
    return this.withClockCorrected(async () =>
      readTokenAnswer(
        await this.post({ url, body: formBody([]) }, [], credentials, { priority: 'user' }, { extra }),
      ),
    );
  }

  private async asMember(send: (credentials: Credentials) => Promise<unknown>): Promise<unknown> {
    const credentials = this.parts.credentials();
    if (!credentials) throw new FlickrError({ kind: 'oauth', problem: 'parameter_absent' });
    try {
      return await send(credentials);
    } catch (error) {
      if (credentials.token && refusesCredentials(error)) this.rejected.emit(credentials.token);
      throw error;
    }
  }

  /** The refusal's own Date header has set the skew, so the second try is signed with Flickr's time. */
  private withClockCorrected<T>(send: () => Promise<T>): Promise<T> {
    return send().catch((error: unknown) => {
      const refused =
        error instanceof FlickrError &&
        error.failure.kind === 'oauth' &&
        error.failure.problem === 'timestamp_refused';
      if (!refused) throw error;
      return send();
    });
  }

  private async post(
    request: HttpRequest,
    params: Params,
    credentials: Credentials,
    options: CallOptions,
    { extra, lead = 0 }: { extra?: Params; lead?: number } = {},
  ): Promise<Sent> {
    let [header, signedAt] = ['', 0];
    const answer = await this.send(options, () => {
      signedAt = this.parts.clock.now();
      const now = signedAt + this.skew + lead;
      header = authorization(request.url, params, { ...credentials, now, extra });
      return { ...request, authorization: header };
    });
    return { ...answer, header, signedAt };
  }

  /** The request is made only once the budget lets it go, so that its timestamp is fresh. */
  private async send(
    { signal, priority = 'background' }: CallOptions,
    request: () => HttpRequest,
  ): Promise<RawAnswer> {
    const { budget, clock, transport } = this.parts;
    await budget.take(priority, signal);
    const { status, headers, bytes } = await transport.send({ ...request(), signal });
    const date = Date.parse(headers.date ?? '');
    if (!Number.isNaN(date)) this.skew = date - clock.now();
    return {
      status,
      body: bytes.toString(),
      retryAfter: readRetryAfter(headers['retry-after'], clock.now() + this.skew),
    };
  }
}

/** Code 99 is left out: it also answers a sound token that lacks one permission. */
function refusesCredentials(error: unknown): boolean {
  if (!(error instanceof FlickrError) || error.remedy !== 'sign-in') return false;
  return error.failure.kind !== 'api' || error.failure.code !== 99;
}

/** The parameters of an Authorization header that its signature covers. */
function coveredBy(header: string): Params {
  return [...header.matchAll(/(\w+)="([^"]*)"/g)]
    .map(([, name = '', value = '']) => [name, decodeURIComponent(value)] as const)
    .filter(([name]) => name !== 'oauth_signature');
}

function masked(params: Params): Params {
  return params.map(([name, value]) => [name, STAND_INS.get(name) ?? value]);
}

function toParams(args: Args): Params {
  return Object.entries(args).flatMap(([name, value]) => {
    if (name.startsWith('oauth_'))
      throw new UserError(`${name} is set by the signature and cannot be an argument.`);
    return value === undefined ? [] : [[name, String(value)] as const];
  });
}

/** Arguments always go in the body, as Flickr refuses long queries. */
function formBody(params: Params): Body {
  const bytes = Buffer.from(formEncode(params));
  return {
    contentType: 'application/x-www-form-urlencoded',
    length: bytes.length,
    chunks: bytes.length > 0 ? [bytes] : [],
  };
}

function readRetryAfter(header: string | undefined, serverNow: number): number | null {
  if (!header) return null;
  const wait = /^\d+$/.test(header.trim()) ? Number(header) * 1000 : Date.parse(header) - serverNow;
  return Number.isNaN(wait) ? null : Math.max(0, wait);
}
