import { ApiError, bit, text, type Payload } from '../core/answer';
import type { Behaviour } from '../core/behaviour';
import { findMember, ME, MEMBERS } from '../core/members';
import { namedPrivacy, privacyLevel } from '../core/privacy';
import { uploadCount, uploadLimit } from '../core/quota';
import type { World } from '../core/world';
import type { Call, MethodSpec, MethodSpecs } from './call';

const errors = { 1: 'User not found' };

function preference(read: (behaviour: Behaviour) => Payload): MethodSpec {
  return { perms: 'read', run: ({ world }) => ({ person: { nsid: ME.nsid, ...read(world.behaviour) } }) };
}

export const accountMethods: MethodSpecs = {
  'test.echo': {
    perms: 'none',
    run({ args }) {
      const usableAsElement = Object.entries(args).filter(([name]) => /^[a-z]\w*$/i.test(name));
      return Object.fromEntries(usableAsElement.map(([name, value]) => [name, text(value)]));
    },
  },
  'test.null': { perms: 'read', run: () => undefined },
  'test.login': {
    perms: 'read',
    run: () => ({ user: { id: ME.nsid, username: text(ME.username), path_alias: ME.pathAlias } }),
  },
  'auth.oauth.checkToken': {
    perms: 'none',
    args: 'oauth_token',
    run({ world, args }) {
      const held = world.state.tokens.find(({ token }) => token === args.oauth_token);
      if (!held) throw new ApiError(98, 'Invalid token');
      const user = { nsid: ME.nsid, username: ME.username, fullname: ME.username };
      return { oauth: { token: text(held.token), perms: text(held.perms), user } };
    },
  },
  'people.getUploadStatus': { perms: 'read', run: ({ world }) => ({ user: uploadStatus(world) }) },
  'people.getLimits': preference(({ pro, maxPhotoBytes, maxVideoBytes }) => ({
    photos: { maxdisplaypx: pro ? '6144' : '1024', maxupload: String(maxPhotoBytes) },
    videos: { maxduration: pro ? '600' : '180', maxupload: String(maxVideoBytes) },
  })),
  'people.getInfo': { perms: 'none', args: 'user_id', errors, run: (call) => ({ person: profile(call) }) },
  'people.findByUsername': {
    perms: 'none',
    args: 'username',
    errors,
    run(call) {
      const member = MEMBERS.find(
        ({ username }) => username.toLowerCase() === call.args.username?.toLowerCase(),
      );
      if (!member) throw call.error(1);
      return { user: { id: member.nsid, nsid: member.nsid, username: text(member.username) } };
    },
  },
  'urls.lookupUser': {
    perms: 'none',
    args: 'url',
    errors,
    run(call) {
      const name = /\/(?:photos|people)\/([^/?#]+)/.exec(call.args.url ?? '')?.[1];
      const member = findMember(name?.replace('%40', '@'));
      if (!member) throw call.error(1);
      return { user: { id: member.nsid, username: text(member.username) } };
    },
  },
  'prefs.getPrivacy': preference(({ defaultPrivacy }) => ({
    privacy: privacyLevel(namedPrivacy(defaultPrivacy)),
  })),
  'prefs.getSafetyLevel': preference(() => ({ safety_level: 1 })),
  'prefs.getContentType': preference(() => ({ content_type: 1 })),
  'prefs.getHidden': preference(() => ({ hidden: 1 })),
  'prefs.getGeoPerms': preference(({ geoPerms, importGeoExif }) => ({
    geoperms: geoPerms,
    importgeoexif: bit(importGeoExif),
  })),
};

function uploadStatus(world: World): Payload {
  const { pro, maxPhotoBytes, maxVideoBytes, noLimitReadsAsZero } = world.behaviour;
  const count = uploadCount(world);
  const limit = uploadLimit(world);
  const allowance = 200 * 2 ** 30;
  const inUnits = (bytes: number): Payload => ({
    maxbytes: bytes,
    maxkb: Math.floor(bytes / 2 ** 10),
    maxmb: Math.floor(bytes / 2 ** 20),
  });
  return {
    id: ME.nsid,
    ispro: bit(pro),
    upload_count: count,
    ...((limit !== null || noLimitReadsAsZero) && {
      upload_limit: limit ?? 0,
      upload_limit_status: count < (limit ?? Infinity) ? 'below_limit' : 'at_limit',
    }),
    username: text(ME.username),
    bandwidth: {
      max: 2 ** 31,
      used: 0,
      maxbytes: allowance,
      usedbytes: 0,
      remainingbytes: allowance,
      maxkb: allowance / 1024,
      usedkb: 0,
      remainingkb: allowance / 1024,
      unlimited: 1,
    },
    filesize: { max: maxPhotoBytes, ...inUnits(maxPhotoBytes) },
    sets: { created: world.state.albums.length, remaining: 'lots' },
    videosize: inUnits(maxVideoBytes),
    videos: {
      uploaded: world.ownPhotos().filter(({ media }) => media === 'video').length,
      remaining: 'lots',
    },
  };
}

function profile(call: Call): Payload {
  const { world } = call;
  if (!call.args.user_id) throw call.error(1);
  const member = call.member(1);
  const photos = [...world.photos.values()].filter(
    (photo) => photo.owner === member.nsid && call.canSee(photo),
  );
  const firstPosted = photos.reduce((earliest, { posted }) => Math.min(earliest, posted), Infinity);
  const firstTaken = photos.map(({ taken }) => taken).sort()[0];
  return {
    id: member.nsid,
    nsid: member.nsid,
    ispro: bit(member !== ME || world.behaviour.pro),
    iconserver: '0',
    iconfarm: 0,
    path_alias: member.pathAlias,
    username: text(member.username),
    realname: text(member.username),
    photosurl: text(`${world.origin}/photos/${member.pathAlias ?? member.nsid}/`),
    photos: {
      firstdatetaken: text(firstTaken ?? null),
      firstdate: text(photos.length > 0 ? String(firstPosted) : null),
      count: text(photos.length),
    },
  };
}
