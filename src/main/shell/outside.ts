import { shell } from 'electron';
import { UserError } from '../../shared/errors';
import type { Session } from '../app/session';

/** The one way out to the browser: https, or the pages of the stand-in for Flickr that is in use. */
export async function openInBrowser({ connection }: Session, address: string): Promise<void> {
  const { protocol, origin, href } = new URL(address);
  if (protocol !== 'https:' && origin !== connection.hosts.web)
    throw new UserError('Only https links are opened.');
  await shell.openExternal(href);
}
