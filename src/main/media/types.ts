import type { Place } from '../../shared/fields';
import type { ImageSize, MediaFile, SkippedFile } from '../../shared/media';

/** A child process with structured-clone messages: a utility process in the app, a fork in plain Node. */
export interface HelperProcess {
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  onExit(listener: () => void): void;
  kill(): void;
}
export type SpawnHelper = (entry: string) => HelperProcess;

/** `argument` is the index of the path that led to the file. */
export type Found = { argument: number } & (
  | { file: MediaFile }
  /** `harmless`: nothing that the user meant to send is missing, as with a RAW beside its JPEG. */
  | { skipped: SkippedFile; harmless: boolean }
);

export interface Picture {
  bytes: Uint8Array;
  contentType: string;
}

/** What Flickr is meant to hold. Whatever in the file contradicts it must not be sent. */
export interface OutgoingRequest {
  file: MediaFile;
  title: string;
  description: string;
  tags: string[];
  location: Place | null;
  /** Null when the user has not changed it. */
  taken: string | null;
  /** Take every coordinate out, also those that reading did not find. */
  scrubLocation: boolean;
  rotation: 0 | 90 | 180 | 270;
  maxEdge: number | null;
}

export interface OutgoingFile {
  /** The original itself when nothing had to change. */
  path: string;
  size: number;
  /** The true extension for its content, without a dot. */
  extension: string;
  /** Deletes the copy, if one was made. */
  dispose(): Promise<void>;
}

export interface Media {
  /** Walks files and folders, in argument order and natural name order, yielding as it reads. */
  find(paths: string[], signal?: AbortSignal): AsyncIterable<Found>;
  /** Reads one file with its sidecar, a RAW too. Throws a UserError that names the cause. */
  read(path: string): Promise<MediaFile>;
  /** Upright and cached. Null when there is none: no embedded preview, or a decoder that failed. */
  picture(file: MediaFile, size: ImageSize, rotation: number, signal?: AbortSignal): Promise<Picture | null>;
  /** Throws a UserError, to hold the photo back, when the copy cannot be made clean. */
  outgoing(request: OutgoingRequest, signal?: AbortSignal): Promise<OutgoingFile>;
  /** Loads the code that reading and previews need, so that a first drop does not wait for it. */
  warmUp(): Promise<void>;
  close(): Promise<void>;
}
