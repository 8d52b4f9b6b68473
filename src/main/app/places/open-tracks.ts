import { messageOf, UserError } from '../../../shared/errors';
import type { LoadedTracks, MatchOptions } from '../../../shared/place-contract';
import { linesOf } from '../../places/tracks/lines';
import { Matcher } from '../../places/tracks/matcher';
import { readTrack } from '../../places/tracks/read-track';
import { Timeline } from '../../places/tracks/timeline';
import type { Track } from '../../places/tracks/track';
import type { Session } from '../session';

/** The tracks that the window is matching against. They are held in memory only, until closed. */
export class OpenTracks {
  private readonly byPath = new Map<string, Track>();
  private problems: string[] = [];
  private timeline: Timeline | null = null;

  /** Null when there is nothing to show. */
  get summary(): LoadedTracks | null {
    const tracks = [...this.byPath.values()];
    if (tracks.length === 0 && this.problems.length === 0) return null;
    const files = tracks.map(({ name, times, first, last, warning }) => ({
      name,
      points: times.length,
      first,
      last,
      warning,
    }));
    return { files, problems: this.problems, lines: linesOf(tracks) };
  }

  /** Adds to those that are open. A file that the user did not name is passed over quietly if it is no use. */
  async add(paths: readonly string[], named: boolean): Promise<boolean> {
    const problems: string[] = [];
    for (const path of paths) {
      try {
        this.byPath.set(path, await readTrack(path));
        this.timeline = null;
      } catch (error) {
        problems.push(messageOf(error));
      }
    }
    if (named) this.problems = problems;
    return named || problems.length < paths.length;
  }

  close(): void {
    this.byPath.clear();
    this.problems = [];
    this.timeline = null;
  }

  matcher(options: MatchOptions): Matcher {
    if (this.byPath.size === 0) throw new UserError('No track is open. Drop a GPX or KML file first.');
    this.timeline ??= new Timeline([...this.byPath.values()]);
    return new Matcher(this.timeline, options);
  }
}

const bySession = new WeakMap<Session, OpenTracks>();

export function openTracksOf(session: Session): OpenTracks {
  const tracks = bySession.get(session) ?? new OpenTracks();
  bySession.set(session, tracks);
  return tracks;
}
