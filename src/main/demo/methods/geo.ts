import { bit, text, type Payload } from '../core/answer';
import { cutCoordinate } from '../core/photos';
import { defaultGeoPrivacy, parseFlag, privacyFlags } from '../core/privacy';
import type { Photo } from '../core/state';
import type { Call, MethodSpecs } from './call';
import { visibleLocation } from './list-items';

const NO_LOCATION = { 1: 'Photo not found', 2: 'Photo has no location information' };

export const geoMethods: MethodSpecs = {
  'photos.geo.setLocation': {
    perms: 'write',
    args: 'photo_id lat lon accuracy? context?',
    errors: {
      1: 'Photo not found',
      2: 'Required arguments missing',
      3: 'Not a valid latitude',
      4: 'Not a valid longitude',
      5: 'Not a valid accuracy',
      7: 'User has not configured default viewing settings for location data',
    },
    run(call) {
      const { args, world } = call;
      const photo = call.ownPhoto();
      if (!args.lat || !args.lon) throw call.error(2);
      const location = {
        lat: coordinate(call, args.lat, 90, 3),
        lon: coordinate(call, args.lon, 180, 4),
        accuracy: call.integer('accuracy', 1, 16, 5) ?? 16,
        context: args.context === '1' || args.context === '2' ? Number(args.context) : 0,
      };
      if (world.behaviour.geoPerms === 0) throw call.error(7);
      if (!photo.location) photo.geoPrivacy = defaultGeoPrivacy(world.behaviour);
      photo.location = location;
      world.touch(photo);
    },
  },
  'photos.geo.removeLocation': {
    perms: 'write',
    args: 'photo_id',
    errors: NO_LOCATION,
    run(call) {
      const photo = call.ownPhoto();
      if (!photo.location) throw call.error(2);
      photo.location = null;
      call.world.touch(photo);
    },
  },
  'photos.geo.getLocation': {
    perms: 'none',
    args: 'photo_id',
    errors: NO_LOCATION,
    run(call) {
      const photo = call.visiblePhoto();
      const location = visibleLocation(call, photo);
      if (!location) throw call.error(2);
      return { photo: { id: photo.id, location: locationFields(location) } };
    },
  },
  'photos.geo.setPerms': {
    perms: 'write',
    args: 'photo_id is_public is_contact is_friend is_family',
    errors: { ...NO_LOCATION, 3: 'Required arguments missing' },
    run(call) {
      const photo = call.ownPhoto();
      if (!photo.location) throw call.error(2);
      const flag = (name: string): boolean => {
        const value = parseFlag(call.args[`is_${name}`]);
        if (value === undefined) throw call.error(3);
        return value;
      };
      photo.geoPrivacy = {
        isPublic: flag('public'),
        isContact: flag('contact'),
        isFriend: flag('friend'),
        isFamily: flag('family'),
      };
      call.world.touch(photo);
    },
  },
  // On Flickr this relabels a place and moves nothing. The demo has no place names, so it only checks.
  'photos.geo.batchCorrectLocation': {
    perms: 'write',
    args: 'lat lon accuracy place_id? woe_id?',
    errors: {
      1: 'Required arguments missing',
      2: 'Not a valid latitude',
      3: 'Not a valid longitude',
      4: 'Not a valid accuracy',
      5: 'Not a valid place',
      6: 'No photos geotagged at that location',
    },
    run(call) {
      const { args } = call;
      if (!args.lat || !args.lon || !args.accuracy) throw call.error(1);
      const [lat, lon] = [coordinate(call, args.lat, 90, 2), coordinate(call, args.lon, 180, 3)];
      call.integer('accuracy', 1, 16, 4);
      if (!args.place_id && !args.woe_id) throw call.error(5);
      const isThere = ({ location }: Photo): boolean => location?.lat === lat && location.lon === lon;
      if (!call.world.ownPhotos().some(isThere)) throw call.error(6);
    },
  },
};

export function locationFields({ lat, lon, accuracy, context }: NonNullable<Photo['location']>): Payload {
  return {
    latitude: lat.toFixed(6),
    longitude: lon.toFixed(6),
    accuracy: String(accuracy),
    context: String(context),
    ...Object.fromEntries(
      ['locality', 'county', 'region', 'country', 'neighbourhood'].map((name) => [name, text('')]),
    ),
  };
}

export function geoPermsFields({ geoPrivacy }: Photo): Payload {
  return { ...privacyFlags(geoPrivacy), iscontact: bit(geoPrivacy.isContact) };
}

function coordinate(call: Call, written: string, limit: number, code: number): number {
  if (!/^[-+]?\d+(\.\d+)?$/.test(written) || Math.abs(Number(written)) > limit) throw call.error(code);
  return cutCoordinate(Number(written));
}
