import { stat } from 'node:fs/promises';
import { dialog } from 'electron';
import { openTracksOf } from '../app/places/open-tracks';
import type { Session } from '../app/session';
import { isNamedLikeMedia, isTrack } from '../media/find/names';
import { walk } from '../media/find/walk';
import type { MainWindow } from './window';

/** A folder with more than this is an archive of tracks, and not the record of one shoot. */
const MOST_FOUND_TRACKS = 50;

/** Starts loading the GPS tracks among dropped paths, and returns the paths that are left to import. */
export async function takeTracks(session: Session, window: MainWindow, paths: string[]): Promise<string[]> {
  const named = new Set<string>();
  for (const path of paths.filter(isTrack)) {
    if (!(await stat(path).catch(() => null))?.isDirectory()) named.add(path);
  }
  const rest = paths.filter((path) => !named.has(path));
  // The photos need not wait for a long track, or for a search of their folders.
  load(session, window, [...named], true)
    .then(async () => load(session, window, await tracksInFolders(rest), false))
    .catch(console.error);
  return rest;
}

export async function chooseTracks(session: Session, window: MainWindow): Promise<void> {
  if (!window.native) return;
  const { filePaths } = await dialog.showOpenDialog(window.native, {
    title: 'Open GPS tracks',
    filters: [{ name: 'GPX and KML tracks', extensions: ['gpx', 'kml'] }],
    properties: ['openFile', 'multiSelections'],
  });
  await load(session, window, filePaths, true);
}

async function load(session: Session, window: MainWindow, paths: string[], named: boolean): Promise<void> {
  const tracks = openTracksOf(session);
  if (paths.length > 0 && (await tracks.add(paths, named))) window.send('tracks', tracks.summary);
}

async function tracksInFolders(paths: string[]): Promise<string[]> {
  const found: string[] = [];
  for await (const { path } of walk(paths.filter((path) => !isNamedLikeMedia(path)))) {
    if (isTrack(path) && found.push(path) > MOST_FOUND_TRACKS) return [];
  }
  return found;
}
