import type { Profile, Source } from '../../shared/explore-contract';

export function formatDay(time: number | string): string {
  return new Date(time).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

export function headingOf(source: Source, profile: Profile | null): string {
  switch (source.kind) {
    case 'interesting':
      return source.date ? `Interesting on ${formatDay(source.date)}` : 'The latest interesting photos';
    case 'recent':
      return 'Just uploaded to Flickr';
    case 'search':
      return `${source.by === 'tags' ? 'Tagged' : 'Results for'} “${source.words}”`;
    case 'member':
      return profile?.name ?? source.who;
    case 'group':
      return source.name;
    case 'favourites':
      return 'Your favourites';
    case 'tagged':
      return source.tag ? `Privately tagged “${source.tag}”` : 'Privately tagged';
  }
}

export function emptyText(source: Source): { title: string; text: string } {
  switch (source.kind) {
    case 'interesting':
      return { title: 'Nothing for this day', text: 'Flickr chose no photos. Try another day.' };
    case 'recent':
      return { title: 'No recent photos', text: 'Flickr listed none just now. Refresh in a moment.' };
    case 'search':
      return {
        title: 'No photos found',
        text:
          source.by === 'tags'
            ? 'A photo needs every tag, and commas separate them. Try fewer, or search by text.'
            : 'Try fewer words, or other ones.',
      };
    case 'member':
      return { title: 'No public photos', text: 'This member shows no photos to everyone.' };
    case 'group':
      return { title: 'This pool is empty', text: 'The group has no photos that you can see.' };
    case 'favourites':
      return { title: 'No favourites yet', text: 'Press the heart on a photo, or F, and it will be here.' };
    case 'tagged':
      return {
        title: source.tag ? 'No photo has this tag' : 'No private tags yet',
        text: 'Open a photo and give it tags of your own. They stay on this computer, and nobody else sees them.',
      };
  }
}
