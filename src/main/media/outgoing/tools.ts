import type { ExifTool } from '../exiftool/exiftool';
import type { HelperPool } from '../helper/pool';
import type { Workspace } from './workspace';

export interface Tools {
  /** Runs in the workspace's root. */
  exifTool: ExifTool;
  pool: HelperPool;
  workspace: Workspace;
  signal: AbortSignal | undefined;
}
