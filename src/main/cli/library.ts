import { messageOf } from '../../shared/errors';
import { isMorePublic } from '../../shared/fields';
import { count, formatDuration } from '../../shared/format';
import { parseQuery, type Criteria } from '../../shared/query';
import { tidyTag } from '../../shared/tags';
import type { Desk } from '../app/desk';
import { addressOf } from '../app/links';
import type { Session } from '../app/session';
import { estimateEdits } from '../app/views/estimates';
import { fieldsOf, isRemote, type Photo } from '../library/photo';
import { Catalogue, isVideo } from '../library/search';
import type { SyncResult } from '../library/sync/syncer';
import { discardPending } from '../outbox/batch';
import { refusing } from '../outbox/plan/sending';
import { applyMetadataFlags, type MetadataFlags } from './metadata-flags';
import { readPlaceFlags } from './place-flags';
import { leaveOtherWork, runToEnd } from './progress';
import { patiently, signIn, withSession } from './sessions';
import { print, printJson, showStatus, tell } from './terminal';
import { printReceipt } from './upload-report';
import { UsageError } from './usage-error';

export interface EditOptions extends MetadataFlags {
  untag?: string[];
  discard?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

const CHANGING_FLAGS = [
  'album',
  'title',
  'description',
  'tag',
  'untag',
  'location',
  'track',
  'privacy',
  'license',
  'discard',
];

export function sync({ json }: { json?: boolean }): Promise<number> {
  return withSession('sync', async (session) => {
    const { photos, unlisted } = await bringUpToDate(session);
    const albums = session.desk.library.albums.all.filter(({ flickrId }) => flickrId).length;
    if (json) printJson({ photos, albums, unlisted });
    else print(`The library has ${count(photos, 'photo')} and ${count(albums, 'album')}.`);
    return unlisted > 0 ? 1 : 0;
  });
}

/** Reads the library without holding it, so it works beside the window, and offline. */
export async function list(terms: string[], { json }: { json?: boolean }): Promise<number> {
  const criteria = readQuery(terms);
  return withSession(null, async (session) => {
    const { library, catalogue } = session.desk;
    if (!library.sync.value.mirrored)
      tell(
        'The library has not been synced, so it has only what was uploaded from here. Run “proofsheet sync”.',
      );
    const photos = catalogue.matching(catalogue.published(), criteria);
    const titles = new Map(library.albums.all.map(({ id, title }) => [id, title]));
    if (json) printJson(photos.map((photo) => rowOf(session, photo, titles)));
    else {
      for (const photo of photos) {
        const { title, tags, taken, privacy } = fieldsOf(photo);
        print(
          [
            photo.remote?.id,
            taken?.slice(0, 10) ?? ' '.repeat(10),
            privacy.padEnd(14),
            title,
            tags.length > 0 ? `[${tags.join(', ')}]` : '',
          ]
            .join('  ')
            .trimEnd(),
        );
      }
    }
    return 0;
  });
}

export async function edit(terms: string[], options: EditOptions): Promise<number> {
  const criteria = readQuery(terms);
  if (criteria.length === 0) throw new UsageError('The query is empty. To edit every photo, use is:any.');
  const { json, dryRun } = options;
  if (CHANGING_FLAGS.every((flag) => (options as Record<string, unknown>)[flag] === undefined)) {
    throw new UsageError('Nothing to change. Give a flag such as --tag or --privacy.');
  }
  const placing = await readPlaceFlags(options);

  return withSession(dryRun ? null : 'edit', async (session) => {
    await bringUpToDate(session);
    const { desk } = session;
    // A run that failed has left its change pending, so photos also match by what Flickr still holds.
    const asHeld = desk.library.unsettled().map((photo) => ({ ...photo, pending: {} }));
    const matches = [
      ...desk.catalogue.matching(desk.catalogue.published(), criteria),
      ...new Catalogue(desk.library).matching(asHeld, criteria),
    ];
    const matched = new Set(matches.map(({ id }) => id));
    if (options.discard) discardPending(desk.library, desk.library.some(matched));
    const before = desk.library.some(matched);
    const ids = before.map(({ id }) => id);
    desk.editor.edit(ids, { removeTags: options.untag?.map(tidyTag) });
    applyMetadataFlags(desk, ids, options, placing);
    const estimate = estimateOf(desk, before);
    const exposed =
      estimate.morePublic > 0
        ? ` ${count(estimate.morePublic, 'photo becomes', 'photos become')} more public.`
        : '';
    tell(
      `${count(ids.length, 'photo matches', 'photos match')}, and ${estimate.published} will change: about ${count(estimate.calls, 'call')}, ${formatDuration(estimate.millis)}.${exposed}`,
    );
    if (dryRun) {
      if (json)
        printJson({
          dryRun,
          matched: ids.length,
          changing: estimate.published,
          calls: estimate.calls,
          morePublic: estimate.morePublic,
        });
      return 0;
    }
    leaveOtherWork(session, ids);
    desk.outbox.retry(ids);
    if (!options.privacy) holdEarlierOpenings(desk, ids);
    await desk.library.flush();
    await runToEnd(session);
    if (printReceipt(session, desk.library.some(ids), [], json)) return 0;
    tell('What was not done stays pending. Give a value again to send it, or add --discard to drop it.');
    return 1;
  });
}

function holdEarlierOpenings({ library }: Desk, ids: number[]): void {
  for (const photo of library.some(ids).filter(isRemote)) {
    if (!isMorePublic(fieldsOf(photo).privacy, photo.remote.fields.privacy)) continue;
    library.put(refusing(photo, 'privacy', 'An earlier change that makes it more public was not sent.'));
  }
}

function estimateOf(desk: Desk, before: Photo[]): ReturnType<typeof estimateEdits> {
  return estimateEdits(
    desk,
    new Map(before.map((photo) => [photo, desk.library.get(photo.id)?.pending ?? {}])),
  );
}

async function bringUpToDate(session: Session): Promise<SyncResult> {
  const { nsid } = await signIn(session);
  const { syncer } = session.desk;
  const { budget } = session.connection;
  const stops = [
    syncer.changed.on(() => {
      const { progress } = syncer.status;
      if (progress?.total && process.stderr.isTTY)
        showStatus(`Reading ${progress.step}: ${progress.done} of ${progress.total}`);
    }),
    budget.changed.on(() => {
      if (budget.waitingUntil)
        tell(
          `This hour’s allowance of calls is used up. Waiting ${formatDuration(budget.waitingUntil - Date.now())}.`,
        );
    }),
  ];
  const result = await patiently(() => syncer.run(nsid)).finally(() => stops.forEach((stop) => stop()));
  if (syncer.status.problem) tell(syncer.status.problem);
  return result;
}

/** The shell has taken the quotes off `tag:"New York"`, so an argument that is one filter keeps its spaces. */
function readQuery(terms: string[]): Criteria[] {
  const quoted = terms.map((term) =>
    terms.length > 1 ? term.replace(/^(tag|album):([^":]* [^":]*)$/i, '$1:"$2"') : term,
  );
  try {
    return parseQuery(quoted.join(' '));
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

function rowOf(session: Session, photo: Photo, albumTitles: Map<number, string>): unknown {
  const { title, description, tags, location, privacy, license, taken, albums } = fieldsOf(photo);
  const posted = photo.remote?.posted;
  return {
    id: photo.remote?.id,
    title,
    description,
    tags,
    lat: location?.lat ?? null,
    lon: location?.lon ?? null,
    privacy,
    license,
    taken,
    posted: posted ? new Date(posted * 1000).toISOString() : null,
    media: isVideo(photo) ? 'video' : 'photo',
    albums: albums.flatMap((id) => albumTitles.get(id) ?? []),
    pending: isRemote(photo) && Object.keys(photo.pending).length > 0,
    url: addressOf(session, { to: 'photo', id: photo.id }),
  };
}
