import {
  fieldsOf,
  isCommitted,
  isQueued,
  isRemote,
  type CommittedPhoto,
  type LocalPhoto,
  type Photo,
  type RemotePhoto,
} from '../../library/photo';
import type { Album, Batch } from '../../library/records';
import { sameList } from '../../system/collections';
import { inStreamOrder } from './dates';
import { planEdits, type EditKind } from './edits';

export type Step =
  /** Learn the account's limits, and which of the files Flickr has already. */
  | { kind: 'survey'; photos: LocalPhoto[] }
  | { kind: 'upload'; photos: [LocalPhoto] }
  | { kind: 'tickets'; photos: CommittedPhoto[] }
  /** Look for uploads whose answer was lost. */
  | { kind: 'look'; photos: CommittedPhoto[] }
  | { kind: 'edit'; photos: [RemotePhoto]; edit: EditKind }
  | { kind: 'read'; photos: RemotePhoto[] }
  | { kind: 'album'; photos: RemotePhoto[]; album: Album }
  /** Put the photostream in rank. */
  | { kind: 'order'; photos: RemotePhoto[] };

export interface Situation {
  /** The batch's photos, by rank. */
  photos: readonly Photo[];
  batch: Batch;
  unsettled: readonly RemotePhoto[];
  albums: readonly Album[];
  surveyed: ReadonlySet<number>;
  /** Photos whose files cannot be reached. */
  missing: ReadonlySet<number>;
  /** Flickr takes none of these until the user acts, so nothing else waits for them. */
  blocked: { uploads: boolean; locations: boolean };
}

export interface Plan {
  /** In the order to send them. */
  uploads: LocalPhoto[];
  calls: Step[];
}

/** Identifies a step across plans, for its retries and waits. */
export function keyOf(step: Step): string {
  if (step.kind === 'upload') return `upload:${step.photos[0].id}`;
  if (step.kind === 'edit') return `edit:${step.photos[0].id}:${step.edit}`;
  return step.kind === 'album' ? `album:${step.album.id}` : step.kind;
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
    calls: [...gathered, ...edits, ...finishing].filter((step) => step.photos.length > 0),
  };
}

function editSteps({ unsettled, blocked }: Situation): Step[] {
  return unsettled.flatMap((photo): Step[] => {
    if (photo.refused.read) return [];
    const edit = planEdits(photo).find(
      (kind) =>
        !photo.refused[kind] &&
        !(kind === 'location' && blocked.locations && fieldsOf(photo).location) &&
        !(kind === 'locationPrivacy' && !photo.remote.fields.location),
    );
    return edit ? [{ kind: 'edit', photos: [photo], edit }] : [];
  });
}

function finishingSteps(situation: Situation): Step[] {
  const present = (photo: RemotePhoto): boolean => !photo.refused.read;
  const arrived = situation.photos.filter(isRemote).filter(present);
  const unsettled = situation.unsettled.filter(present);
  const sent = arrived.filter((photo) => photo.upload?.stage === 'sent' && !photo.refused.order);
  const posted = sent.flatMap(({ remote }) => remote.posted ?? []);
  const albums = albumSteps(situation.albums, arrived, unsettled);
  if (
    posted.length === sent.length &&
    !inStreamOrder(posted, situation.batch.floor) &&
    sent.every(({ remote }) => remote.confirmed)
  ) {
    return [...albums, { kind: 'order', photos: sent }];
  }
  return [...albums, { kind: 'read', photos: unsettled.filter(({ remote }) => !remote.confirmed) }];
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
