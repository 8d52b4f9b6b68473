import { UserError } from '../../shared/errors';

/** The verifier in what the user pasted: Flickr's code, however spaced, or the whole redirected address. */
export function readVerifier(pasted: string, requestToken: string): string {
  const text = pasted
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim();
  if (text.includes('oauth_verifier=')) {
    const params = new URLSearchParams(text.slice(text.indexOf('?') + 1).split('#')[0]);
    if ((params.get('oauth_token') ?? requestToken) !== requestToken) {
      throw new UserError('That address belongs to an earlier sign-in. Use the page that opened last.');
    }
    return params.get('oauth_verifier')?.trim() ?? '';
  }
  // It is not known whether Flickr takes the code without its dashes, so they are put back.
  const groups = /^(\d{3})[\s\p{Pd}]*(\d{3})[\s\p{Pd}]*(\d{3})$/u.exec(text);
  if (groups) return groups.slice(1).join('-');
  if (/^[\w-]{4,64}$/.test(text)) return text;
  throw new UserError(
    'Enter the code that Flickr shows after you agree, like 123-456-789, or the address that it sent you to.',
  );
}
