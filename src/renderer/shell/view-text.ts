import type { View } from '../../shared/views';

const NAMES = {
  drafts: 'To upload',
  published: 'Photostream',
  attention: 'Needs attention',
  all: 'All photos',
  album: 'Album',
  tags: 'Untagged',
  location: 'No location',
};

export function nameOfView(view: View): string {
  if (view.kind !== 'lacking') return NAMES[view.kind];
  return view.what === 'album' ? 'In no album' : NAMES[view.what];
}
