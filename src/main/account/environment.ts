import { UserError } from '../../shared/errors';
import type { ApiKey, Token } from '../flickr/oauth';

/** Credentials that come from outside the keychain. The token is never stored. */
export interface GivenCredentials {
  apiKey: ApiKey | null;
  token: Token | null;
}

export function credentialsFrom(env: NodeJS.ProcessEnv): GivenCredentials {
  const key = pair(env, 'PROOFSHEET_API_KEY', 'PROOFSHEET_API_SECRET');
  const token = pair(env, 'PROOFSHEET_TOKEN', 'PROOFSHEET_TOKEN_SECRET');
  return {
    apiKey: key && { key: key[0], secret: key[1] },
    token: token && { token: token[0], secret: token[1] },
  };
}

function pair(env: NodeJS.ProcessEnv, firstName: string, secondName: string): [string, string] | null {
  const [first, second] = [env[firstName]?.trim(), env[secondName]?.trim()];
  if (first && second) return [first, second];
  if (first || second)
    throw new UserError(
      `${first ? firstName : secondName} is set, so set ${first ? secondName : firstName} too.`,
    );
  return null;
}
