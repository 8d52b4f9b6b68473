import type { Permission, SignInProgress } from '../../shared/account';
import type { Account } from '../account/account';
import type { Desk } from '../app/desk';
import { hasCode } from '../flickr/errors';
import type { Host } from './host';
import { openInBrowser } from './outside';

/** What the handlers of every feature share. The session can change, so each use looks it up afresh. */
export class HandlerTools {
  constructor(private readonly host: Host) {}

  readonly desk = (): Desk => this.host.session.desk;

  readonly account = (): Account => this.host.session.connection.account;

  /** Answers once the change is on disk. If the disk is full the change stands, and a notice says so. */
  readonly saved = async <T>(change: (desk: Desk) => T | Promise<T>): Promise<T> => {
    const desk = this.desk();
    try {
      return await change(desk);
    } finally {
      await desk.library.flush().catch(() => {});
    }
  };

  readonly beginSignIn = async (flow: SignInProgress['flow'], permission: Permission): Promise<void> => {
    const url = await this.account().beginSignIn(flow, permission);
    // With no browser to open, the user can still copy the address.
    openInBrowser(this.host.session, url).catch(() => {});
  };

  /** Permission to delete is asked for when Flickr first wants it. If the user declines, nothing is deleted. */
  readonly withDeletePermission = async (action: (desk: Desk) => Promise<void>): Promise<void> => {
    const desk = this.desk();
    try {
      await action(desk);
    } catch (error) {
      if (!hasCode(error, 99)) throw error;
      await this.beginSignIn('code', 'delete');
      if (await this.account().signInEnded()) await action(desk);
    }
  };
}
