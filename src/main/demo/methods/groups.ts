import { bit, text, type Payload } from '../core/answer';
import { ME } from '../core/members';
import type { Group } from '../core/state';
import { escapeMarkup } from '../core/xml';
import type { Call, MethodSpecs } from './call';
import { pageOf } from './paging';

const DAY = 86_400;
const THROTTLE_SECONDS = { day: DAY, week: 7 * DAY, month: 30 * DAY, ever: Infinity };

export const groupMethods: MethodSpecs = {
  'groups.pools.getGroups': {
    perms: 'read',
    args: 'page? per_page?',
    run(call) {
      const joined = call.world.state.groups.filter((group) => group.joined);
      const { items, perpage, ...counts } = pageOf(call, joined, { usual: 400, most: 400 });
      const group = items.map((item) => ({
        ...summary(item),
        id: item.id,
        member: 1,
        moderator: 0,
        privacy: privacyOf(item),
        photos: String(item.pool.length),
        member_count: '2',
        topic_count: '0',
      }));
      return { groups: { ...counts, per_page: perpage, group } };
    },
  },
  'people.getGroups': {
    perms: 'read',
    args: 'user_id extras?',
    errors: { 1: 'User not found' },
    run(call) {
      const extras = call.ids('extras').map((name) => name.trim());
      const group = groupsOf(call, true).map((item) => ({
        ...summary(item),
        ...(extras.includes('privacy') && { privacy: privacyOf(item) }),
        ...(extras.includes('throttle') && { throttle: throttle(call, item) }),
        ...(extras.includes('restrictions') && { restrictions: restrictions(item) }),
      }));
      return { groups: { group } };
    },
  },
  'people.getPublicGroups': {
    perms: 'none',
    args: 'user_id',
    errors: { 1: 'User not found' },
    run: (call) => ({ groups: { group: groupsOf(call, false).map(summary) } }),
  },
  'groups.getInfo': {
    perms: 'none',
    args: 'group_id',
    errors: { 1: 'Group not found', 2: 'Group is private' },
    run(call) {
      const group = visibleGroup(call);
      return {
        group: {
          id: group.id,
          nsid: group.id,
          iconserver: '0',
          iconfarm: 0,
          ispoolmoderated: bit(group.moderated),
          name: text(group.name),
          description: text(''),
          members: text('2'),
          pool_count: text(String(group.pool.length)),
          privacy: text(privacyOf(group)),
          throttle: throttle(call, group),
          restrictions: restrictions(group),
        },
      };
    },
  },
};

export function findGroup(call: Call, code: number): Group {
  const group = call.world.state.groups.find(({ id }) => id === call.args.group_id);
  if (!group) throw call.error(code);
  return group;
}

export function visibleGroup(call: Call): Group {
  const group = findGroup(call, 1);
  if (group.isPrivate && !(group.joined && call.signedIn)) throw call.error(2);
  return group;
}

export function throttleRemaining(call: Call, { throttleMode, throttleCount, offered }: Group): number {
  if (throttleMode === 'none') return Infinity;
  if (throttleMode === 'disabled') return 0;
  const since = call.world.seconds() - THROTTLE_SECONDS[throttleMode];
  return Math.max(0, throttleCount - offered.filter((time) => time > since).length);
}

/** The other members belong to every public group. */
function groupsOf(call: Call, withPrivate: boolean): Group[] {
  const isMe = call.member(1) === ME;
  return call.world.state.groups.filter((group) =>
    isMe ? group.joined && (withPrivate || !group.isPrivate) : !group.isPrivate,
  );
}

function summary(group: Group): Payload {
  return {
    nsid: group.id,
    // Names in group lists are entity-encoded, unlike titles.
    name: escapeMarkup(group.name),
    iconserver: '0',
    iconfarm: 0,
    admin: 0,
    eighteenplus: 0,
    invitation_only: bit(group.isPrivate),
    members: '2',
    pool_count: String(group.pool.length),
  };
}

function privacyOf(group: Group): string {
  return group.isPrivate ? '1' : '3';
}

function throttle(call: Call, group: Group): Payload {
  if (group.throttleMode === 'none') return { mode: 'none' };
  return {
    count: String(group.throttleCount),
    mode: group.throttleMode,
    remaining: throttleRemaining(call, group),
  };
}

function restrictions(group: Group): Payload {
  return {
    photos_ok: 1,
    videos_ok: bit(group.videosOk),
    images_ok: 1,
    screens_ok: 1,
    art_ok: 1,
    safe_ok: 1,
    moderate_ok: bit(!group.safeOnly),
    restricted_ok: bit(!group.safeOnly),
    has_geo: bit(group.needsLocation),
  };
}
