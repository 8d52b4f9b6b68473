import { join } from 'node:path';
import { Account } from '../account/account';
import { credentialsFrom, type GivenCredentials } from '../account/environment';
import { forgetfulKeychain, systemKeychain } from '../account/keychain';
import { Budget } from '../flickr/budget';
import { hostsFor, type Hosts } from '../flickr/hosts';
import { noProxy, proxyLookup, type ProxyLookup } from '../flickr/proxy';
import { Transport } from '../flickr/transport';
import type { Storage } from '../system/json-file';
import { RemoteImages } from './remote-images';

export interface DemoAccess {
  url: string;
  key: string;
  secret: string;
  token: string;
  tokenSecret: string;
}

export interface ConnectionOptions {
  home: string;
  env: NodeJS.ProcessEnv;
  systemProxy?: ProxyLookup;
  /** The app's own demo server, in place of Flickr and of the user's credentials. */
  demo?: DemoAccess;
}

/** Everything between the app and Flickr. It needs no library, and so no lock. */
export interface Connection {
  hosts: Hosts;
  transport: Transport;
  budget: Budget;
  account: Account;
  images: RemoteImages;
  close(): Promise<void>;
}

export async function openConnection(
  storage: Storage,
  { home, env, systemProxy, demo }: ConnectionOptions,
): Promise<Connection> {
  const hosts = hostsFor(demo?.url ?? env.PROOFSHEET_FLICKR_URL);
  const given: GivenCredentials = demo
    ? {
        apiKey: { key: demo.key, secret: demo.secret },
        token: { token: demo.token, secret: demo.tokenSecret },
      }
    : credentialsFrom(env);
  // The entry names the host, so that Flickr's token is never sent to a stand-in.
  const keychain = demo ? forgetfulKeychain : systemKeychain(`${new URL(hosts.api).host} ${home}`);
  const transport = new Transport(demo ? noProxy : proxyLookup(systemProxy));
  const budget = await Budget.open(storage, join(home, 'budget.json'));
  const account = new Account({
    hosts,
    transport,
    budget,
    clock: storage.clock,
    keychain,
    given,
    demo: !!demo,
  });
  const close = async (): Promise<void> => {
    account.cancelSignIn();
    transport.close();
    await budget.close();
  };
  const images = new RemoteImages(hosts.images, transport, storage.clock, join(home, 'cache-flickr'));
  return { hosts, transport, budget, account, images, close };
}
