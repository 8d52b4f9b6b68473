export interface Licence {
  id: number;
  name: string;
  url: string;
}

function creativeCommons(id: number, terms: string, version: string): Licence {
  const url = `https://creativecommons.org/licenses/${terms}/${version}/`;
  return { id, name: `CC ${terms.toUpperCase()} ${version}`, url };
}

/** Reserved for institutions in The Commons: listed, but it cannot be set. */
export const COMMONS_LICENCE = 7;

/** Not in id order, like Flickr's list. */
export const LICENCES: Licence[] = [
  { id: 0, name: 'All Rights Reserved', url: '' },
  creativeCommons(4, 'by', '2.0'),
  creativeCommons(6, 'by-nd', '2.0'),
  creativeCommons(3, 'by-nc-nd', '2.0'),
  creativeCommons(2, 'by-nc', '2.0'),
  creativeCommons(1, 'by-nc-sa', '2.0'),
  creativeCommons(5, 'by-sa', '2.0'),
  { id: 7, name: 'No known copyright restrictions', url: 'https://www.flickr.com/commons/usage/' },
  { id: 8, name: 'United States Government Work', url: 'https://www.usa.gov/government-copyright' },
  {
    id: 9,
    name: 'Public Domain Dedication (CC0)',
    url: 'https://creativecommons.org/publicdomain/zero/1.0/',
  },
  { id: 10, name: 'Public Domain Mark', url: 'https://creativecommons.org/publicdomain/mark/1.0/' },
  creativeCommons(11, 'by', '4.0'),
  creativeCommons(12, 'by-sa', '4.0'),
  creativeCommons(13, 'by-nd', '4.0'),
  creativeCommons(14, 'by-nc', '4.0'),
  creativeCommons(15, 'by-nc-sa', '4.0'),
  creativeCommons(16, 'by-nc-nd', '4.0'),
];

export function isCreativeCommons(id: number): boolean {
  return LICENCES.some((licence) => licence.id === id && licence.url.includes('creativecommons.org'));
}
