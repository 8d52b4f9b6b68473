import type { UploadSummary } from '../../../shared/activity';
import { PRIVACIES, type Fields } from '../../../shared/fields';
import { count, formatBytes } from '../../../shared/format';
import { MAX_TAGS } from '../../../shared/tags';
import { zoneAt } from '../../../shared/zones';
import { PAGE_SIZE } from '../../flickr/paging';
import { cached, fieldsOf, type LocalPhoto, type RemotePhoto } from '../../library/photo';
import type { Profile } from '../../library/records';
import { sum, tally } from '../../system/collections';
import { planEdits, type EditKind } from './edits';
import { expectedAfterUpload, fieldsToSend, uploaded, type SendRules } from './sending';

const FREE_NON_PUBLIC_LIMIT = 50;
const SURVEY_CALLS = 4;
const CALLS_AN_ALBUM = 5;
export const TICKETS_A_POLL = 25;
/** A typical round trip, over the number of calls that run at once. */
export const MILLIS_A_CALL = 100;

/** The calls that will follow a draft's upload. */
export function callsAfterUpload(photo: LocalPhoto, rules: SendRules): EditKind[] {
  return planEdits(afterUpload(photo, rules));
}

function afterUpload(photo: LocalPhoto, rules: SendRules): RemotePhoto {
  return uploaded(photo, { sent: expectedAfterUpload(photo, rules) }, '', rules);
}

/** Why a photo will not be sent as it is. `size` is that of the outgoing copy, once that is known. */
export function obstacle(photo: LocalPhoto, { profile, settings }: SendRules, size?: number): string | null {
  const { file } = photo.local;
  const tags = fieldsOf(photo).tags.length;
  if (tags > MAX_TAGS) return `It has ${tags} tags, and Flickr takes ${MAX_TAGS}. Remove ${tags - MAX_TAGS}.`;
  const limit = file.kind === 'video' ? profile.limits?.videoBytes : profile.limits?.photoBytes;
  const bytes = size ?? (file.kind === 'photo' && settings.maxEdge ? 0 : file.size);
  return limit && bytes > limit
    ? `It is ${formatBytes(bytes)}, and this account takes up to ${formatBytes(limit)}.`
    : null;
}

export interface Pace {
  /** Bytes a second, if known. */
  speed: number | null;
  /** How long the budget would hold up that many calls. */
  delayFor(calls: number): number;
}

interface Outlook {
  fields: Fields;
  calls: number;
  zoned: boolean;
  obstacle: string | null;
}

let outlooks: { rules: SendRules; of: (photo: LocalPhoto) => Outlook } | undefined;

/** The summary follows every edit of a shoot of thousands, so each photo's part is worked out once. */
function outlookUnder(rules: SendRules): (photo: LocalPhoto) => Outlook {
  if (outlooks?.rules.settings !== rules.settings || outlooks.rules.profile !== rules.profile) {
    const of = cached((photo: LocalPhoto) => ({
      fields: fieldsToSend(photo, rules),
      calls: callsAfterUpload(photo, rules).length + Object.keys(photo.groups ?? {}).length,
      zoned: zoneAt(rules.settings.zones, fieldsOf(photo).location) !== undefined,
      obstacle: obstacle(photo, rules),
    }));
    outlooks = { rules, of };
  }
  return outlooks.of;
}

/** What uploading these drafts would do. Calls allow for re-dating every photo, which is the worst case. */
export function summarise(
  photos: readonly LocalPhoto[],
  rules: SendRules,
  pace: Pace,
): Omit<UploadSummary, 'rejected'> {
  const each = photos.map(outlookUnder(rules));
  const fields = each.map((outlook) => outlook.fields);
  const bytes = sum(photos.map(({ local }) => local.file.size));
  const audiences = tally(fields.map(({ privacy }) => privacy));
  const n = photos.length;
  const albums = new Set(fields.flatMap((some) => some.albums)).size;
  const bulk = Math.ceil(n / TICKETS_A_POLL) + 2 * Math.ceil(n / PAGE_SIZE) + albums * CALLS_AN_ALBUM;
  const calls = n === 0 ? 0 : SURVEY_CALLS + n + sum(each.map((outlook) => outlook.calls)) + (n - 1) + bulk;
  const budgetDelay = pace.delayFor(calls);
  return {
    count: n,
    bytes,
    audiences: PRIVACIES.flatMap((privacy) =>
      audiences.has(privacy) ? [{ privacy, count: audiences.get(privacy) ?? 0 }] : [],
    ),
    placed: fields.filter(({ location }) => location).length,
    zoned: each.filter(({ zoned }) => zoned).length,
    calls,
    millis: pace.speed
      ? Math.max(budgetDelay, (bytes / pace.speed) * 1000 + n * MILLIS_A_CALL)
      : budgetDelay || null,
    warnings: [...obstacleWarnings(each), ...accountWarnings(photos, rules.profile.limits)],
  };
}

function obstacleWarnings(outlooks: Outlook[]): string[] {
  const held = outlooks.filter((outlook) => outlook.obstacle);
  const named = held
    .slice(0, 3)
    .map((outlook) => `“${outlook.fields.title}” will not be sent. ${outlook.obstacle}`);
  return held.length > 3
    ? [...named, `${count(held.length - 3, 'more photo')} will not be sent, for such reasons.`]
    : named;
}

function accountWarnings(photos: readonly LocalPhoto[], limits: Profile['limits']): string[] {
  if (!limits || limits.pro || photos.length === 0) return [];
  const warnings: string[] = [];
  const room =
    limits.itemLimit === null || limits.items === null
      ? Infinity
      : Math.max(0, limits.itemLimit - limits.items);
  if (photos.length > room)
    warnings.push(
      `This free account has room for ${count(room, 'more item')}, so the upload will stop there.`,
    );
  const nonPublic = photos.filter((photo) => fieldsOf(photo).privacy !== 'public').length;
  // Flickr does not say how many of the account's items are non-public, only how many there are.
  if (nonPublic > 0 && nonPublic + (limits.items ?? 0) > FREE_NON_PUBLIC_LIMIT) {
    warnings.push(
      `A free account may hold ${FREE_NON_PUBLIC_LIMIT} non-public items, and this adds ${nonPublic}. Flickr may delete any over the limit.`,
    );
  }
  const unsafe = photos.filter((photo) => (fieldsOf(photo).safety ?? 'safe') !== 'safe').length;
  if (unsafe > 0)
    warnings.push(`A free account takes only Safe photos, so Flickr will refuse ${count(unsafe, 'photo')}.`);
  return warnings;
}
