import type { ExplorePhoto } from '../../shared/explore-contract';
import { request } from '../app/bridge';
import type { Feedback } from '../app/feedback.svelte';
import type { MenuItem } from '../ui/menu';
import type { Exploration } from './exploration.svelte';

/** The context menu of someone else's photo. */
export function exploreMenu(photo: ExplorePhoto, exploration: Exploration, feedback: Feedback): MenuItem[] {
  return [
    {
      label: exploration.isFavourite(photo) ? 'Remove from favourites' : 'Add to favourites',
      keys: 'F',
      run: () => exploration.toggleFavourite(photo),
    },
    {
      label: 'Show this member’s photos',
      run: () => exploration.go({ kind: 'member', who: photo.owner.nsid }),
    },
    { label: 'Open on Flickr', run: () => feedback.attempt(request('explore.openPage', { id: photo.id })) },
  ];
}
