import type { Permission } from '../../../shared/account';
import { UserError } from '../../../shared/errors';
import type {
  Attempt,
  ConsoleAnswer,
  ConsoleCall,
  ConsoleQuestion,
  MethodInfo,
} from '../../../shared/explore-contract';
import { readAnswer } from '../../flickr/answer';
import type { RawExchange } from '../../flickr/client';
import { FlickrError } from '../../flickr/errors';
import { EXCHANGE_METHOD, LegacyFlow } from '../../flickr/legacy';
import { isReservedArgument } from '../../flickr/reflection-methods';
import type { Clock } from '../../system/clock';
import { Obstacle, type Line } from '../line';
import type { Catalogue } from './catalogue';
import { maskedAnswer } from './masking';

const LONGEST_BODY = 500_000;
/** Flickr asks only for permission to read, yet these change the account. */
const QUIET_WRITERS = ['flickr.push.subscribe', 'flickr.push.unsubscribe'];

/** Calls that the user spells out. What comes back is fit to show: see masking.ts. */
export class ApiConsole {
  readonly legacy = new LegacyFlow();

  constructor(
    private readonly line: Line,
    private readonly catalogue: Catalogue,
    private readonly clock: Clock,
  ) {
    // Whoever signs out expects no way into their account to be left behind.
    let { status } = line.account.state;
    line.account.changed.on(() => {
      const before = status;
      ({ status } = line.account.state);
      if (status !== before && (status === 'signed-out' || status === 'no-key')) this.legacy.forget();
    });
  }

  methods(): Promise<Attempt<{ names: string[]; known: MethodInfo[] }>> {
    return this.line.attempt(() => this.catalogue.list());
  }

  describe(method: string): Promise<Attempt<MethodInfo | null>> {
    return this.line.attempt(() => this.catalogue.describe(method));
  }

  call(call: ConsoleCall, confirmed: boolean): Promise<Attempt<ConsoleAnswer | ConsoleQuestion>> {
    const { line, clock } = this;
    return line.attempt(async () => {
      const reserved = Object.keys(call.args).find(isReservedArgument);
      if (reserved) throw new UserError(`Proofsheet sets ${reserved} itself, so it cannot be an argument.`);
      line.check();
      if (call.signing === 'oauth' && !line.signedIn)
        throw new Obstacle('sign-in', 'Sign in to call with OAuth, or call with the key only.');
      const effect = confirmed ? null : await this.effectOf(call.method);
      if (effect) return { kind: 'question', effect };

      line.check();
      const args = { ...(call.signing === 'legacy' && this.legacy.argsFor(call.method)), ...call.args };
      const started = clock.now();
      const exchange = await line.account.client
        .exchange({ ...call, args }, { priority: 'user' })
        .catch((error: unknown) => {
          if (!(confirmed && error instanceof FlickrError && error.outcomeUnknown)) throw error;
          throw new Obstacle('failed', `${error.message} Flickr may have carried out the call all the same.`);
        });
      if (exchange.answer.status === 429) throw line.pause(exchange.answer.retryAfter ?? null);
      return this.present(call, exchange, clock.now() - started);
    });
  }

  legacyLoginUrl(flow: 'frob' | 'mini', permission: Permission): string {
    if (flow === 'frob' && !this.legacy.frob) throw new UserError('Get a frob first.');
    return this.line.account.client.legacyLoginUrl(permission, flow === 'frob' ? this.legacy.frob : null);
  }

  private async effectOf(method: string): Promise<ConsoleQuestion['effect'] | null> {
    if (method === EXCHANGE_METHOD) return 'exchange';
    if (QUIET_WRITERS.includes(method)) return 'write';
    const permission = (await this.catalogue.describe(method).catch(() => null))?.permission ?? 'unknown';
    return permission === 'none' || permission === 'read' ? null : permission;
  }

  private present(
    call: ConsoleCall,
    { answer, baseString }: RawExchange,
    milliseconds: number,
  ): ConsoleAnswer {
    const { client } = this.line.account;
    const conceal = (text: string): string => this.legacy.conceal(client.conceal(text));
    let error: ConsoleAnswer['error'] = null;
    try {
      this.legacy.learn(call.method, readAnswer(call.method, answer));
    } catch (refusal) {
      if (!(refusal instanceof FlickrError)) throw refusal;
      const { failure, message } = refusal;
      error =
        failure.kind === 'api'
          ? { code: failure.code, message: conceal(failure.reason) }
          : { code: null, message };
    }
    const body = conceal(maskedAnswer(answer.body));
    return {
      kind: 'answer',
      status: answer.status,
      milliseconds,
      body: body.slice(0, LONGEST_BODY),
      omitted: Math.max(0, body.length - LONGEST_BODY),
      baseString: baseString && conceal(baseString),
      error,
      legacy: this.legacy.state,
    };
  }
}
