import type { Edit } from '../../shared/edit';
import { count, formatDuration } from '../../shared/format';
import { PRIVACY_LABELS } from '../../shared/labels';
import type { Estimate } from '../../shared/library-contract';
import type { Question } from '../app/questions.svelte';

export const BIG_JOB_CALLS = 200;
const ALBUMS_NAMED = 5;

const describeCalls = ({ calls, millis }: Estimate): string =>
  `about ${count(calls, 'call')} to Flickr and ${formatDuration(millis)}`;

/** One line for a dialog that shows the estimate as the user types. */
export function describeEstimate(estimate: Estimate): string {
  if (estimate.photos === 0) return 'No photo would change.';
  const changes = `${count(estimate.photos, 'photo')} would change`;
  return estimate.calls > 0 ? `${changes}, in ${describeCalls(estimate)}.` : `${changes}.`;
}

function describeCost(estimate: Estimate): string[] {
  if (estimate.calls <= BIG_JOB_CALLS) return [];
  return [`This takes ${describeCalls(estimate)}. You can go on working, or quit and let it resume later.`];
}

function describeEmptied({ emptiedAlbums: titles }: Estimate): string[] {
  if (titles.length === 0) return [];
  const names = titles.slice(0, ALBUMS_NAMED).map((title) => `“${title}”`);
  if (titles.length > names.length) names.push(count(titles.length - names.length, 'other'));
  const list = new Intl.ListFormat('en-GB').format(names);
  return [`Flickr keeps no empty albums, so ${list} would be deleted.`];
}

/** Null for an edit that is small and harmless enough to go ahead unasked. */
export function questionAboutEdit(estimate: Estimate, { privacy }: Edit): Question | null {
  const consequences = [...describeEmptied(estimate), ...describeCost(estimate)];
  if (estimate.morePublic > 0 && privacy) {
    const photos = count(estimate.morePublic, 'photo');
    const audience = privacy === 'public' ? 'Anyone' : `Your ${PRIVACY_LABELS[privacy].toLowerCase()}`;
    return {
      title: `Show ${photos} to more people?`,
      consequences: [
        `${audience} will be able to see ${photos} on Flickr that they may not see now.`,
        ...consequences,
      ],
      confirm: privacy === 'public' ? 'Make public' : 'Share',
    };
  }
  if (estimate.emptiedAlbums.length > 0) {
    const title = `Empty and delete ${count(estimate.emptiedAlbums.length, 'album')}?`;
    return { title, consequences: [...consequences, 'The photos stay.'], confirm: 'Remove', danger: true };
  }
  if (consequences.length === 0) return null;
  return { title: `Change ${count(estimate.published, 'photo')} on Flickr?`, consequences, confirm: 'Apply' };
}

export function questionAboutDeletion(estimate: Estimate): Question {
  const photos = count(estimate.published, 'photo');
  return {
    title: `Delete ${photos} from Flickr?`,
    consequences: [
      'This cannot be undone. Comments, favourites and views are lost too. Files on this computer stay.',
      ...describeEmptied(estimate),
      ...describeCost(estimate),
    ],
    confirm: `Delete ${photos}`,
    danger: true,
  };
}
