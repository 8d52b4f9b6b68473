import type { Link } from '../../shared/contract';
import { UserError } from '../../shared/errors';
import { pages } from '../flickr/hosts';
import { standIn } from '../outbox/receipt';
import type { Session } from './session';

/** The page names what it wants to see, and the address is built here. */
export function addressOf({ connection: { hosts }, desk: { library }, owner }: Session, link: Link): string {
  if (link.to === 'api-key') return pages.apiKey();
  if (link.to === 'geo-privacy') return pages.geoPrivacy(hosts);
  if (!owner) throw new UserError('Sign in first.');
  if (!('id' in link)) return pages.photostream(hosts, owner.nsid);
  const photo = link.to === 'photo' ? library.get(link.id) : undefined;
  const flickrId =
    link.to === 'album' ? library.albums.get(link.id)?.flickrId : photo && standIn(library, photo).remote?.id;
  if (!flickrId) throw new UserError(`This ${link.to} is not on Flickr yet.`);
  return pages[link.to](hosts, owner.nsid, flickrId);
}
