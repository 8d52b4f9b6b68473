import type { ImageSize } from '../../../shared/media';

/** A picture for the screen, from a file or from a poster taken out of a video. */
export interface PictureJob {
  task: 'picture';
  source: string | Uint8Array;
  size: ImageSize;
  rotation: number;
  /** Of the photo as displayed after that rotation. */
  height: number | null;
}

/** An upright copy without metadata, written to `target`. */
export interface CopyJob {
  task: 'copy';
  source: string;
  target: string;
  encoding: 'jpg' | 'png' | 'gif';
  rotation: number;
  maxEdge: number | null;
}

export type Job = PictureJob | CopyJob;

export type Outcome =
  | { status: 'done'; bytes: Uint8Array | null }
  /** The file's own fault: its decoder failed, crashed or hung, and would again. */
  | { status: 'failed'; reason: string }
  /** Not tried, or not the file's fault: nobody waits for it, the drive is gone, no helper would start. */
  | { status: 'unavailable'; reason: string };

/** A helper's first message. One that dies before sending it says nothing about any file. */
export const READY = 'ready';

export function parseOutcome(message: unknown): Outcome {
  const { status, bytes, reason }: Record<string, unknown> = { ...Object(message) };
  if (status === 'done') return { status, bytes: bytes instanceof Uint8Array ? bytes : null };
  return { status: status === 'failed' ? status : 'unavailable', reason: String(reason) };
}
