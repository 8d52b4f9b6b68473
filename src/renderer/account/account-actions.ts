import { request } from '../app/bridge';
import type { Services } from '../app/services';

export async function askThenSignOut({ main, questions }: Services): Promise<void> {
  // The key stays for as long as another account needs it.
  const removed =
    main.account.others.length > 0 ? 'This account’s sign-in is' : 'Your API key and the sign-in are';
  const agreed = await questions.ask({
    title: 'Sign out of Flickr?',
    consequences: [`${removed} removed from this computer’s keychain. Your drafts are kept.`],
    confirm: 'Sign out',
  });
  if (agreed) await request('account.signOut', {});
}
