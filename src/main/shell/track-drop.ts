import type { Session } from '../app/session';
import type { MainWindow } from './window';

/** Loads the GPS tracks among dropped paths, and returns the paths that are left to import. */
export async function takeTracks(_session: Session, _window: MainWindow, paths: string[]): Promise<string[]> {
  return paths;
}
