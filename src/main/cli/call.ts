import { Option, type Command } from 'commander';
import { UserError } from '../../shared/errors';
import type { Signing } from '../../shared/explore-contract';
import { print, printJson, tell } from './terminal';
import { UsageError } from './usage-error';

interface CallOptions {
  json?: boolean;
  xml?: boolean;
  sign?: Signing;
}

export function defineCall(command: Command, exit: (status: number) => void): void {
  command
    .argument('<method>', 'such as flickr.test.login; “flickr.” may be left out')
    .argument('[name=value...]', 'the method’s arguments')
    .addOption(new Option('--xml', 'print the answer as XML').conflicts('json'))
    .addOption(
      new Option('--sign <how>', 'OAuth when signed in, otherwise the key alone, unless given').choices([
        'key',
        'oauth',
        'legacy',
      ]),
    )
    .action(async (method: string, pairs: string[], options: CallOptions) =>
      exit(await call(method, pairs, options)),
    );
}

async function call(typed: string, pairs: string[], { xml, sign }: CallOptions): Promise<number> {
  if (!/^\w+(\.\w+)+$/.test(typed))
    throw new UsageError(`“${typed}” is not a method’s name. One looks like flickr.test.echo.`);
  const method = typed.startsWith('flickr.') ? typed : `flickr.${typed}`;
  const [
    { withConnection },
    { readAnswer },
    { FlickrError },
    { needsLegacySignature },
    { isReservedArgument },
  ] = await Promise.all([
    import('./sessions'),
    import('../flickr/answer'),
    import('../flickr/errors'),
    import('../flickr/legacy'),
    import('../flickr/reflection-methods'),
  ]);
  const args = parseArguments(pairs, isReservedArgument);

  return withConnection(async ({ account, budget }) => {
    const { client, state } = account;
    if (state.status === 'no-key')
      throw new UserError(
        'There is no API key. Run “proofsheet login”, or set PROOFSHEET_API_KEY and PROOFSHEET_API_SECRET.',
      );
    const signedIn = state.status === 'signed-in';
    if (sign === 'oauth' && !signedIn)
      throw new UserError('Nobody is signed in. Run “proofsheet login” first.');
    const signing = sign ?? (needsLegacySignature(method) ? 'legacy' : signedIn ? 'oauth' : 'key');
    if (budget.delayFor(1, 'user') > 0)
      tell('This API key has used its calls for the hour. Waiting for the next.');

    const { answer } = await client.exchange(
      { method, args, signing, format: xml ? 'xml' : 'json' },
      { priority: 'user' },
    );
    const body = client.conceal(answer.body).trim();
    const show = (payload: unknown): void => (xml ? body.split(/\r?\n/).forEach(print) : printJson(payload));
    try {
      show(readAnswer(method, { ...answer, body }));
      return 0;
    } catch (error) {
      // Anything else is not the API's own answer, and can hold what was signed.
      if (!(error instanceof FlickrError) || error.failure.kind !== 'api') throw error;
      show({ stat: 'fail', code: error.failure.code, message: error.failure.reason });
      tell(error.message);
      return 1;
    }
  });
}

function parseArguments(pairs: string[], isReserved: (name: string) => boolean): Record<string, string> {
  const args = new Map<string, string>();
  for (const pair of pairs) {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw new UsageError(`Write each argument as name=value, not “${pair}”.`);
    if (isReserved(name))
      throw new UsageError(`Proofsheet sets ${name} itself, so it cannot be an argument.`);
    if (args.has(name)) throw new UsageError(`${name} is given twice.`);
    args.set(name, value);
  }
  return Object.fromEntries(args);
}
