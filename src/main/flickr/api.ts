import { AlbumMethods } from './album-methods';
import type { CallOptions, Wire } from './client';
import { MemberMethods } from './member-methods';
import { PhotoMethods } from './photo-methods';
import { SharingMethods } from './sharing-methods';

export interface Api {
  member: MemberMethods;
  photos: PhotoMethods;
  albums: AlbumMethods;
  sharing: SharingMethods;
}

/** The typed methods, all sharing one priority and one abort signal. */
export function apiOver(wire: Wire, options: CallOptions = {}): Api {
  return {
    member: new MemberMethods(wire, options),
    photos: new PhotoMethods(wire, options),
    albums: new AlbumMethods(wire, options),
    sharing: new SharingMethods(wire, options),
  };
}
