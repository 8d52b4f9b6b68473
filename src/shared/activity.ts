import type { Privacy } from './fields';

/** What pressing Upload would do. */
export interface UploadSummary {
  count: number;
  bytes: number;
  audiences: { privacy: Privacy; count: number }[];
  /** How many carry a location, on Flickr's map or inside the file. */
  placed: number;
  /** How many lie in a private zone, and so go up with no location. */
  zoned: number;
  /** Rejected drafts, which stay behind. */
  rejected: number;
  calls: number;
  /** Null until the link's speed has been measured, unless the call budget sets the pace. */
  millis: number | null;
  warnings: string[];
}

export type WaitReason =
  'offline' | 'budget' | 'rate-limit' | 'retry' | 'sign-in' | 'account-full' | 'geo-setting' | 'disk';

export interface Wait {
  reason: WaitReason;
  message: string;
  /** When the next try is due. Null if it is up to the user. */
  until: number | null;
}

export interface ReceiptEntry {
  id: number;
  title: string;
  message: string;
  onFlickr: boolean;
  /** It waits for a choice between two values, so trying again changes nothing. */
  conflicted?: boolean;
}

/** Flickr, read back after a batch, compared with what was asked. */
export interface Receipt {
  total: number;
  verified: number;
  /** Photos that failed or differ, each with the reason. */
  problems: ReceiptEntry[];
  /** Second copies, from uploads that Flickr stored long after losing their answer. */
  twins: ReceiptEntry[];
  albums: { id: number; title: string }[];
  notes: string[];
}

export interface Activity {
  phase: 'idle' | 'running' | 'paused';
  /** `edit` when there is no batch, and only changes to photos on Flickr are going out. */
  kind: 'upload' | 'edit';
  wait: Wait | null;
  /** Photos in the batch, and how many of them are on Flickr, are verified, and have failed. */
  total: number;
  uploaded: number;
  verified: number;
  failed: number;
  bytesTotal: number;
  bytesSent: number;
  bytesPerSecond: number;
  millisLeft: number | null;
  transfers: { id: number; title: string; sent: number; total: number }[];
  /** What is left of the hour's budget. */
  callsLeft: number;
  /** Of the last batch, until it is dismissed. */
  receipt: Receipt | null;
}
