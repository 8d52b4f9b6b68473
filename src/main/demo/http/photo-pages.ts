import { LICENCES } from '../core/licences';
import { plainText } from '../core/markup';
import { findMember, ME, ownerOf } from '../core/members';
import { newestFirst } from '../core/photos';
import { privacyLevel } from '../core/privacy';
import { photoPagePath, sizesOf } from '../core/sizes';
import type { Photo } from '../core/state';
import type { World } from '../core/world';
import type { Handler, Reply } from './exchange';
import { markup, page, statusPage } from './html';
import { refuseForeignCaller } from './own-origin';

const AUDIENCES = ['Public', 'Friends', 'Family', 'Friends and family', 'Private'];
const MOST_SHOWN = 500;

/** Photostream, album and photo pages. The browser counts as the signed-in member. */
export const handlePhotoPage: Handler = async (exchange) => {
  refuseForeignCaller(exchange, { allowLinks: true });
  const { url, flickr } = exchange;
  const { world } = flickr;
  const [, , who = '', first = '', second = '', , secret] = url.pathname.replaceAll('%40', '@').split('/');
  const byIds = (ids: string[]): Photo[] => ids.flatMap((id) => world.photos.get(id) ?? []);

  if (who === 'upload')
    return gallery(world, 'Your uploads', byIds(url.searchParams.get('ids')?.split(',') ?? []));
  const member = who === '' || who === 'me' ? ME : findMember(who);
  if (!member) return statusPage(404);
  if (first === '') {
    const photos = [...world.photos.values()].filter((photo) => photo.owner === member.nsid);
    return gallery(world, member.username, photos.sort(newestFirst(world)), member === ME);
  }
  if (first === 'sets' || first === 'albums') {
    const album = world.state.albums.find(({ id }) => id === second);
    return album ? gallery(world, album.title, byIds(album.photoIds)) : statusPage(404);
  }
  const photo = world.photos.get(first);
  if (photo?.owner !== member.nsid) return statusPage(404);
  if (second !== 'play') return photoPage(world, photo);
  if (secret !== photo.originalSecret) return statusPage(404);
  return { status: 302, headers: { Location: `/video/${photo.id}/${secret}` } };
};

function imagePath(world: World, photo: Photo, edge: number): string {
  const fitting = sizesOf(world, photo).filter(
    (size) => size.extra !== 'o' && Math.max(size.width, size.height) <= edge,
  );
  return fitting.at(-1)?.path ?? '';
}

function gallery(world: World, title: string, photos: Photo[], withAlbums = false): Reply {
  const albums = (withAlbums ? world.state.albums : []).map(
    (album) => markup`<li><a href="/photos/${ME.nsid}/sets/${album.id}/">${album.title}</a></li>`,
  );
  const tiles = photos.slice(0, MOST_SHOWN).map((photo) => {
    const image = markup`<img loading="lazy" src="${imagePath(world, photo, 500)}" alt="${photo.title}">`;
    return markup`<a href="${photoPagePath(photo)}" title="${photo.title}">${image}</a>`;
  });
  return page(
    title,
    markup`<p>Showing ${tiles.length} of ${photos.length}.</p><ul>${albums}</ul><div class="photos">${tiles}</div>`,
  );
}

function photoPage(world: World, photo: Photo): Reply {
  const facts = Object.entries({
    Description: plainText(photo.description),
    Tags: photo.tags.map((tag) => tag.raw).join(', '),
    Taken: photo.takenUnknown ? '' : photo.taken,
    Location: photo.location ? `${photo.location.lat}, ${photo.location.lon}` : '',
    Privacy: AUDIENCES[privacyLevel(photo.privacy) - 1] ?? '',
    Licence: LICENCES.find(({ id }) => id === photo.license)?.name ?? '',
  }).filter(([, value]) => value);
  return page(
    photo.title || 'Untitled',
    markup`<p>By <a href="/photos/${photo.owner}/">${ownerOf(photo).username}</a></p>
<img src="${imagePath(world, photo, 1024)}" alt="${photo.title}">
<dl>${facts.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`,
  );
}
