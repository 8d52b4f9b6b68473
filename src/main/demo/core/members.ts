export interface Member {
  nsid: string;
  /** The number that starts ticket ids and long tag ids. */
  number: string;
  username: string;
  pathAlias: string | null;
}

export const ME: Member = {
  nsid: '10000001@N00',
  number: '10000001',
  username: 'Demo account',
  pathAlias: null,
};

/** A second member, so that there is someone to explore and to favourite. */
export const GALLERY: Member = {
  nsid: '10000002@N00',
  number: '10000002',
  username: 'Demo gallery',
  pathAlias: 'demo-gallery',
};

/** Owns enough photos to fill several pages of a public list. */
export const ARCHIVE: Member = {
  nsid: '10000003@N00',
  number: '10000003',
  username: 'Demo archive',
  pathAlias: 'demo-archive',
};

export const MEMBERS = [ME, GALLERY, ARCHIVE];

export function findMember(nsidOrAlias: string | undefined): Member | undefined {
  return MEMBERS.find((member) => member.nsid === nsidOrAlias || member.pathAlias === nsidOrAlias);
}

export function ownerOf(photo: { owner: string }): Member {
  return findMember(photo.owner) ?? ME;
}
