import { bit, type Payload } from './answer';
import type { Behaviour } from './behaviour';
import type { Photo, Privacy } from './state';

/** Only `0` and `1` are flags. `true`, `yes` and the like count as not given. */
export function parseFlag(written: string | undefined): boolean | undefined {
  return written === '0' || written === '1' ? written === '1' : undefined;
}

export function namedPrivacy(name: Behaviour['defaultPrivacy']): Privacy {
  return {
    isPublic: name === 'public',
    isFriend: name.includes('friends'),
    isFamily: name.includes('family'),
  };
}

/** A public photo reports neither friends nor family. */
export function normalPrivacy(privacy: Privacy): Privacy {
  return privacy.isPublic ? namedPrivacy('public') : privacy;
}

/** The scale of `privacy_filter`: 1 public, 2 friends, 3 family, 4 both, 5 private. */
export function privacyLevel({ isPublic, isFriend, isFamily }: Privacy): number {
  if (isPublic) return 1;
  if (isFriend) return isFamily ? 4 : 2;
  return isFamily ? 3 : 5;
}

export function privacyFlags({ isPublic, isFriend, isFamily }: Privacy): Payload {
  return { ispublic: bit(isPublic), isfriend: bit(isFriend), isfamily: bit(isFamily) };
}

/** The scale of `geoperms`: 1 public, 2 contacts, 3 friends and family, 4 friends, 5 family, 6 private. */
export function defaultGeoPrivacy({ geoPerms }: Behaviour): Photo['geoPrivacy'] {
  return {
    isPublic: geoPerms === 1,
    isContact: geoPerms === 2,
    isFriend: geoPerms === 3 || geoPerms === 4,
    isFamily: geoPerms === 3 || geoPerms === 5,
  };
}
