import type { ContentType, Privacy, SafetyLevel } from './fields';

export const PRIVACY_LABELS: Record<Privacy, string> = {
  public: 'Public',
  friends: 'Friends',
  family: 'Family',
  'friends-family': 'Friends and family',
  private: 'Only you',
};

export const SAFETY_LABELS: Record<SafetyLevel, string> = {
  safe: 'Safe',
  moderate: 'Moderate',
  restricted: 'Restricted',
};

export const CONTENT_TYPE_LABELS: Record<ContentType, string> = {
  photo: 'Photo',
  screenshot: 'Screenshot',
  other: 'Art or illustration',
};

export interface License {
  id: number;
  name: string;
  /** Flickr lets only its Commons institutions set one of them. */
  settable: boolean;
}

const LICENSE_NAMES: [number, string][] = [
  [0, 'All rights reserved'],
  [11, 'CC BY 4.0'],
  [12, 'CC BY-SA 4.0'],
  [13, 'CC BY-ND 4.0'],
  [14, 'CC BY-NC 4.0'],
  [15, 'CC BY-NC-SA 4.0'],
  [16, 'CC BY-NC-ND 4.0'],
  [9, 'Public domain dedication (CC0)'],
  [10, 'Public domain mark'],
  [4, 'CC BY 2.0'],
  [5, 'CC BY-SA 2.0'],
  [6, 'CC BY-ND 2.0'],
  [2, 'CC BY-NC 2.0'],
  [1, 'CC BY-NC-SA 2.0'],
  [3, 'CC BY-NC-ND 2.0'],
  [8, 'United States Government work'],
  [7, 'No known copyright restrictions'],
];

/** In the order that a menu shows them. */
export const LICENSES: License[] = LICENSE_NAMES.map(([id, name]) => ({ id, name, settable: id !== 7 }));
