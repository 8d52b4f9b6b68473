import {
  byRank,
  fieldsOf,
  isCommitted,
  isQueued,
  isRemote,
  type CommittedPhoto,
  type LocalPhoto,
  type Photo,
  type RemotePhoto,
} from '../../library/photo';
import type { Album, Batch, Favourites } from '../../library/records';
import { sameList, smallest } from '../../system/collections';
import { nextAlbumDetail } from './album-order';
import { inStreamOrder } from './dates';
import { opensTooSoon, planEdits, type EditKind } from './edits';

export type Step =
  /** Learn the account's limits, and which of the files Flickr has already. */
  | { kind: 'survey'; photos: LocalPhoto[] }
  | { kind: 'upload'; photos: [LocalPhoto] }
  | { kind: 'tickets'; photos: CommittedPhoto[] }
  /** Look for uploads whose answer was lost. */
  | { kind: 'look'; photos: CommittedPhoto[] }
  | { kind: 'edit'; photos: [RemotePhoto]; edit: EditKind }
  /** `check` reads before writing, for changes made elsewhere. `read` reads back. */
  | { kind: 'check' | 'read'; photos: RemotePhoto[] }
  | { kind: 'group'; photos: [RemotePhoto]; group: string }
  | { kind: 'delete'; photos: [RemotePhoto] }
  | { kind: 'albumDetails'; photos: []; album: Album; flickrId: string }
  | { kind: 'albumOrder'; photos: [] }
  | { kind: 'favourite'; photos: []; flickrId: string; on: boolean }
  | { kind: 'album'; photos: RemotePhoto[]; album: Album }
  /** Put the photostream in rank. */
  | { kind: 'order'; photos: RemotePhoto[] };

export interface Situation {
  /** The batch's photos, by rank. */
  photos: readonly Photo[];
  batch: Batch;
  unsettled: readonly RemotePhoto[];
  albums: readonly Album[];
  albumOrderPending: boolean;
  favourites: Favourites;
  isUnsent(id: number): boolean;
  now: number;
  surveyed: ReadonlySet<number>;
  checked: ReadonlySet<number>;
  /** Photos whose files cannot be reached. */
  missing: ReadonlySet<number>;
  /** Flickr takes none of these until the user acts, so nothing else waits for them. */
  blocked: { uploads: boolean; locations: boolean };
}

export interface Plan {
  /** In the order to send them. */
  uploads: LocalPhoto[];
  calls: Step[];
  /** When a group's limit is next worth trying. Waiting for that does not count as work. */
  throttledUntil: number;
}

/** Identifies a step across plans, for its retries and waits. */
export function keyOf(step: Step): string {
  switch (step.kind) {
    case 'upload':
    case 'delete':
      return `${step.kind}:${step.photos[0].id}`;
    case 'edit':
      return `edit:${step.photos[0].id}:${step.edit}`;
    // One photo at a time for each group, so that they join in rank and a limit is met only once.
    case 'group':
      return `group:${step.group}`;
    case 'album':
    case 'albumDetails':
      return `album:${step.album.id}`;
    case 'favourite':
      return `favourite:${step.flickrId}`;
    default:
      return step.kind;
  }
}

/** What can be done now. It follows from the records alone, so a restart plans what the last run would have. */
export function planSteps(situation: Situation): Plan {
  const { photos, surveyed, missing, blocked } = situation;
  const open = photos.filter((photo) => !photo.refused.upload);
  const queued = blocked.uploads ? [] : open.filter(isQueued).filter(({ id }) => !missing.has(id));
  const committed = open.filter(isCommitted);
  const gathered: Step[] = [
    { kind: 'survey', photos: queued.filter(({ id }) => !surveyed.has(id)) },
    { kind: 'look', photos: committed.filter(({ upload }) => upload.lostAt !== null) },
    { kind: 'tickets', photos: committed.filter(({ upload }) => upload.ticket !== null) },
  ];
  const edits = editSteps(situation);
  // Reading back, albums and order each cost the same few calls for any number of photos, so they go last.
  const finishing = queued.length + committed.length + edits.length === 0 ? finishingSteps(situation) : [];
  return {
    // The photostream shows the newest first, so sending from the last rank leaves few dates to change.
    uploads: queued.filter(({ id }) => surveyed.has(id)).reverse(),
    calls: [...favouriteSteps(situation), ...gathered.filter(hasPhotos), ...edits, ...finishing],
    throttledUntil: smallest(
      situation.unsettled.flatMap(({ groups }) =>
        groups
          ? Object.values(groups).flatMap(({ retryAt = 0 }) => (retryAt > situation.now ? retryAt : []))
          : [],
      ),
    ),
  };
}

const hasPhotos = (step: Step): boolean => step.photos.length > 0;

function favouriteSteps({ favourites }: Situation): Step[] {
  return Object.entries(favourites).flatMap(([flickrId, { on, refusal }]): Step[] =>
    refusal ? [] : [{ kind: 'favourite', photos: [], flickrId, on }],
  );
}

function editSteps({ unsettled, blocked, checked }: Situation): Step[] {
  const steps: Step[] = [];
  const unchecked: RemotePhoto[] = [];
  for (const photo of unsettled) {
    const isOpen = (kind: EditKind): boolean => {
      if (kind === 'location' && blocked.locations && fieldsOf(photo).location) return false;
      if (kind === 'privacy' && opensTooSoon(photo)) return false;
      return !photo.refused[kind] && (kind !== 'locationPrivacy' || !!photo.remote.fields.location);
    };
    const edit = photo.refused.read ? undefined : planEdits(photo).find(isOpen);
    if (photo.doomed) steps.push({ kind: 'delete', photos: [photo] });
    else if (edit && (photo.remote.guessed || checked.has(photo.id)))
      steps.push({ kind: 'edit', photos: [photo], edit });
    else if (edit) unchecked.push(photo);
  }
  return unchecked.length > 0 ? [{ kind: 'check', photos: unchecked }, ...steps] : steps;
}

/** Groups judge a photo by its location and safety, so it is offered only once those are set. */
function groupSteps(unsettled: RemotePhoto[], now: number): Step[] {
  const steps = new Map<string, Step>();
  for (const photo of unsettled.filter(({ groups }) => groups).sort(byRank)) {
    for (const [group, { state, retryAt = 0 }] of Object.entries(photo.groups ?? {})) {
      const due = state === 'pending' || (state === 'throttled' && retryAt <= now);
      if (due && !steps.has(group) && planEdits(photo).length === 0)
        steps.set(group, { kind: 'group', photos: [photo], group });
    }
  }
  return [...steps.values()];
}

/** An album's own changes wait for its membership, on which its cover and order depend. */
function albumDetailSteps({ albums, albumOrderPending, isUnsent }: Situation, membership: Step[]): Step[] {
  const steps = albums.flatMap((album): Step[] => {
    const { flickrId, refusal } = album;
    if (!flickrId || refusal || !nextAlbumDetail(album, isUnsent)) return [];
    const step: Step = { kind: 'albumDetails', photos: [], album, flickrId };
    return membership.some((other) => keyOf(other) === keyOf(step)) ? [] : [step];
  });
  return albumOrderPending && membership.length === 0
    ? [...steps, { kind: 'albumOrder', photos: [] }]
    : steps;
}

function finishingSteps(situation: Situation): Step[] {
  const present = (photo: RemotePhoto): boolean => !photo.refused.read;
  const arrived = situation.photos.filter(isRemote).filter(present);
  const unsettled = situation.unsettled.filter(present);
  const sent = arrived.filter((photo) => photo.upload?.stage === 'sent' && !photo.refused.order);
  const posted = sent.flatMap(({ remote }) => remote.posted ?? []);
  const membership = albumSteps(situation.albums, arrived, unsettled);
  const others = [
    ...membership,
    ...albumDetailSteps(situation, membership),
    ...groupSteps(unsettled, situation.now),
  ];
  if (
    posted.length === sent.length &&
    !inStreamOrder(posted, situation.batch.floor) &&
    sent.every(({ remote }) => remote.confirmed)
  ) {
    return [...others, { kind: 'order', photos: sent }];
  }
  const unread = unsettled.filter(({ remote }) => !remote.confirmed);
  return unread.length > 0 ? [...others, { kind: 'read', photos: unread }] : others;
}

/** An album's step has the batch's photos first, by rank, and then any others that join or leave it. */
function albumSteps(albums: readonly Album[], arrived: RemotePhoto[], unsettled: RemotePhoto[]): Step[] {
  const willing = (photo: RemotePhoto): boolean => !photo.refused.album;
  const mentions = ({ pending }: RemotePhoto): number[] => [
    ...(pending.addAlbums ?? []),
    ...(pending.removeAlbums ?? []),
  ];
  const changing = unsettled.filter(willing).filter((photo) => mentions(photo).length > 0);
  const changed = new Set(changing.flatMap(mentions));
  return albums.flatMap((album): Step[] => {
    if (!changed.has(album.id) && !album.ranked) return [];
    const ranked = arrived.filter(willing).filter((photo) => fieldsOf(photo).albums.includes(album.id));
    if (
      !changed.has(album.id) &&
      sameList(
        album.ranked ?? [],
        ranked.map(({ id }) => id),
      )
    )
      return [];
    const others = changing.filter((photo) => mentions(photo).includes(album.id));
    return [{ kind: 'album', album, photos: [...new Set([...ranked, ...others])] }];
  });
}
