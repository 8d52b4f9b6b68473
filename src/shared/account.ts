export type Permission = 'read' | 'write' | 'delete';

export interface Member {
  nsid: string;
  name: string;
}

/** A sign-in that waits for the user to agree in the browser. */
export interface SignInProgress {
  flow: 'code' | 'loopback';
  permission: Permission;
  /** What to do when the loopback flow could not finish by itself. The code box works in either flow. */
  guidance: string | null;
}

export interface AccountState {
  /** `revoked`: Flickr no longer takes the token. Work is kept, and goes on after a new sign-in. */
  status: 'no-key' | 'signed-out' | 'signed-in' | 'revoked';
  member: Member | null;
  /** Other accounts that are signed in, and can be switched to. */
  others: Member[];
  demo: boolean;
  /** Why the sign-in lasts only until quit. */
  keychainProblem: string | null;
  signIn: SignInProgress | null;
}
