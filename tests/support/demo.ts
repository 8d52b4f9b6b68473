import { createHash } from 'node:crypto';
import type {
  Behaviour,
  DemoAlbum,
  DemoGroup,
  DemoPhoto,
  Fault,
  FaultRule,
  GroupFixture,
  LoggedCall,
  PhotoFixture,
  RunningDemo,
  UploadedFile,
} from '../../src/main/demo';

type DemoAccess = Pick<RunningDemo, 'url' | 'key' | 'secret' | 'token' | 'tokenSecret'>;

export interface Approval {
  /** The code on the page, or the verifier in the redirect. */
  code: string;
  /** Where the browser would be sent; null in the out-of-band flow. It is not followed. */
  redirect: string | null;
}

/** Presses "OK, I'll authorize it" on the page at this address. */
export async function approve(authoriseUrl: string): Promise<Approval> {
  const body = new URLSearchParams({ decision: 'allow' });
  const response = await fetch(authoriseUrl, { method: 'POST', body, redirect: 'manual' });
  const page = await response.text();
  const redirect = response.headers.get('location');
  const code = redirect
    ? new URL(redirect).searchParams.get('oauth_verifier')
    : /id="code">([\d-]+)</.exec(page)?.[1];
  if (!code)
    throw new Error(`The demo did not authorise (${response.status}): ${/<h1>(.*?)</.exec(page)?.[1]}`);
  return { code, redirect };
}

/** The variables that point the app or a command at this demo, signed in or with the key alone. */
export function demoEnv(demo: DemoAccess, { signedIn = true } = {}): Record<string, string> {
  return {
    PROOFSHEET_FLICKR_URL: demo.url,
    PROOFSHEET_API_KEY: demo.key,
    PROOFSHEET_API_SECRET: demo.secret,
    ...(signedIn && { PROOFSHEET_TOKEN: demo.token, PROOFSHEET_TOKEN_SECRET: demo.tokenSecret }),
  };
}

/** A file for `DemoFlickr.upload` that exists on no disk. Equal names have equal content. */
export function imaginaryFile(name: string, overrides: Partial<UploadedFile> = {}): UploadedFile {
  return {
    name,
    size: 1000,
    sha256: createHash('sha256').update(name).digest('hex'),
    format: 'jpeg',
    ...overrides,
  };
}

export interface DemoState {
  photostream: DemoPhoto[];
  albums: DemoAlbum[];
  groups: DemoGroup[];
  behaviour: Behaviour;
  faults: Fault[];
}

/** The control routes of a demo that runs in another process. */
export function demoControl(url: string) {
  async function send<T = unknown>(method: string, route: string, body?: unknown): Promise<T> {
    const response = await fetch(`${url}/demo/${route}`, { method, body: JSON.stringify(body) });
    if (!response.ok)
      throw new Error(`${method} /demo/${route}: ${response.status} ${await response.text()}`);
    return (await response.json()) as T;
  }
  return {
    state: () => send<DemoState>('GET', 'state'),
    calls: () => send<LoggedCall[]>('GET', 'calls'),
    clearCalls: () => send('DELETE', 'calls'),
    addFaults: (...rules: FaultRule[]) => send('POST', 'faults', rules),
    clearFaults: () => send('DELETE', 'faults'),
    setBehaviour: (changes: Partial<Behaviour>) => send('POST', 'behaviour', changes),
    addPhotos: (photos: PhotoFixture[]) => send<string[]>('POST', 'photos', photos),
    addGroups: (groups: GroupFixture[]) => send<string[]>('POST', 'groups', groups),
    call: (method: string, args: Record<string, string> = {}) => send<any>('POST', 'call', { method, args }),
    issueToken: (perms: 'read' | 'write' | 'delete') =>
      send<{ token: string; secret: string }>('POST', 'tokens', { perms }),
    revokeTokens: () => send('POST', 'revoke'),
    reset: () => send('POST', 'reset'),
  };
}

/** The titles of the first album's photos, in order. */
export function albumTitles(flickr: RunningDemo['flickr']): string[] {
  const titles = new Map(flickr.photostream().map(({ id, title }) => [id, title]));
  return flickr.albums()[0]!.photoIds.map((id) => titles.get(id)!);
}
