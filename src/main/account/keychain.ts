import { z } from 'zod';
import { messageOf, UserError } from '../../shared/errors';

const SERVICE = 'Proofsheet';

const grantSchema = z.object({
  token: z.object({ token: z.string(), secret: z.string() }),
  member: z.object({ nsid: z.string(), name: z.string() }).nullable(),
});
export type Grant = z.infer<typeof grantSchema>;

const secretsSchema = z.object({
  apiKey: z.object({ key: z.string(), secret: z.string() }),
  grant: grantSchema.nullable(),
  /** Further accounts that have agreed to the same key. */
  others: z.array(grantSchema),
});
export type Secrets = z.infer<typeof secretsSchema>;

/** Each method throws a UserError when there is no keychain to use. */
export interface Keychain {
  read(): Promise<Secrets | null>;
  write(secrets: Secrets): Promise<void>;
  clear(): Promise<void>;
}

type Keytar = typeof import('@github/keytar');

/** One entry of the system's keychain. */
export function systemKeychain(entry: string): Keychain {
  return {
    async read() {
      const stored = await withKeytar((keytar) => keytar.getPassword(SERVICE, entry));
      try {
        return secretsSchema.parse(JSON.parse(stored ?? ''));
      } catch {
        return null;
      }
    },
    write: (secrets) => withKeytar((keytar) => keytar.setPassword(SERVICE, entry, JSON.stringify(secrets))),
    clear: () => withKeytar(async (keytar) => void (await keytar.deletePassword(SERVICE, entry))),
  };
}

/** For the demo, whose secrets are not worth keeping. */
export const forgetfulKeychain: Keychain = {
  read: async () => null,
  write: async () => {},
  clear: async () => {},
};

/** Loaded on use, as the addon itself fails to load on a Linux without libsecret. */
async function withKeytar<T>(use: (keytar: Keytar) => Promise<T>): Promise<T> {
  try {
    return await use((await import('@github/keytar')).default);
  } catch (error) {
    throw new UserError(describe(messageOf(error)), { cause: error });
  }
}

function describe(cause: string): string {
  if (process.platform !== 'linux')
    return `The system keychain is locked or refused access (${cause.slice(0, 120)}).`;
  if (/native addon/.test(cause))
    return 'The system keychain is not available, as libsecret is not installed.';
  return 'The system keychain is not available, as no keyring such as GNOME Keyring or KWallet is running and unlocked.';
}
