import type { Permission } from '../../shared/account';
import { messageOf, UserError } from '../../shared/errors';
import type { Account } from '../account/account';
import { pages } from '../flickr/hosts';
import { withConnection } from './sessions';
import { openPrompter, print, printJson, tell, type Prompter } from './terminal';

export interface LoginOptions {
  json?: boolean;
  printToken?: boolean;
  allowDelete?: boolean;
}

export function login(options: LoginOptions): Promise<number> {
  return withConnection(async ({ account }) => {
    const keep = !options.printToken;
    const noKeychain = (): UserError =>
      new UserError(
        `${account.storageProblem} A sign-in cannot be stored safely without it. To use PROOFSHEET_TOKEN instead, run “proofsheet login --print-token”.`,
      );
    if (keep && account.storageProblem) throw noKeychain();
    const prompter = openPrompter();
    try {
      if (account.state.status === 'no-key') await askForKey(account, prompter);
      const permission: Permission = options.allowDelete ? 'delete' : 'write';
      const url = await account.beginSignIn('code', permission, keep);
      tell('Open this address, agree, and enter the code that Flickr shows:');
      (options.json ? tell : print)(url);
      await askForCode(account, prompter);
    } finally {
      prompter.close();
    }
    if (keep && account.storageProblem) throw noKeychain();
    report(account, options);
    return 0;
  });
}

async function askForKey(account: Account, prompter: Prompter): Promise<void> {
  const where = `Flickr issues API keys to Pro accounts, at ${pages.apiKey()}`;
  if (!process.stdin.isTTY)
    throw new UserError(`There is no API key. Set PROOFSHEET_API_KEY and PROOFSHEET_API_SECRET. ${where}`);
  tell(where);
  await account.setKey((await prompter.ask('API key: ')) ?? '', (await prompter.ask('Secret: ', true)) ?? '');
}

async function askForCode(account: Account, prompter: Prompter): Promise<void> {
  for (;;) {
    const code = await prompter.ask('Code: ');
    if (code === null) throw new UserError('No code was entered.');
    try {
      return await account.finishSignIn(code);
    } catch (error) {
      if (!process.stdin.isTTY) throw error;
      tell(messageOf(error));
    }
  }
}

function report(account: Account, { json, printToken }: LoginOptions): void {
  const { member } = account.state;
  const token = printToken ? account.revealToken() : null;
  if (json) return printJson({ ...member, ...(token && { token: token.token, tokenSecret: token.secret }) });
  print(`Signed in as ${member?.name}.`);
  if (!token) return;
  print(`PROOFSHEET_TOKEN=${token.token}`);
  print(`PROOFSHEET_TOKEN_SECRET=${token.secret}`);
}

export function logout({ json }: { json?: boolean }): Promise<number> {
  return withConnection(async ({ account }) => {
    await account.signOut(true);
    if (account.storageProblem)
      tell(`${account.storageProblem} Anything stored in it earlier is still there.`);
    if (process.env.PROOFSHEET_TOKEN)
      tell('PROOFSHEET_TOKEN is set, and stays in effect until you unset it.');
    if (json) printJson({ signedOut: !account.storageProblem });
    else if (!account.storageProblem)
      print('Signed out. The tokens and the API secret are no longer in the keychain.');
    return account.storageProblem ? 1 : 0;
  });
}
