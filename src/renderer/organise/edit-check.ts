import type { ArgsOf, RequestName } from '../../shared/contract';
import type { Edit } from '../../shared/edit';
import { request, type Check } from '../app/bridge';
import { Declined } from '../app/declined';
import type { MainState } from '../app/main-state.svelte';
import type { Questions } from '../app/questions.svelte';
import { BIG_JOB_CALLS, questionAboutEdit } from './estimate-text';

interface Intent {
  ids: number[];
  edit: Edit;
  gesture?: string;
  /** Finds those of the photos that would change, where that is not all of them. */
  narrow?: () => Promise<number[]>;
}

/** Stands in for a change whose values only the main process knows, and that takes a call a photo. */
const ONE_CALL_EACH: Edit = { title: '\u{10FFFF}' };
const oneCallEach = ({ ids, gesture }: { ids: number[]; gesture?: string }): Intent => ({
  ids,
  gesture,
  edit: ONE_CALL_EACH,
});

const INTENTS: { [Name in RequestName]?: (args: ArgsOf<Name>) => Intent } = {
  'photos.edit': (args) => args,
  'photos.title': oneCallEach,
  'photos.rotate': oneCallEach,
  'photos.shiftDates': oneCallEach,
  'photos.setGroup': oneCallEach,
  'photos.place': oneCallEach,
  'photos.placeByTrack': (args) => ({
    ...oneCallEach({ ids: Array.from(args.ids) }),
    narrow: async () => Array.from((await request('tracks.preview', args)).matched.ids),
  }),
  'photos.locate': ({ ids, text }) => ({ ids, edit: text === null ? { location: null } : ONE_CALL_EACH }),
};

/** No part of an edit takes more calls a photo than this. */
const MOST_CALLS_A_PART = 3;

function couldMatter({ ids, edit }: Intent): boolean {
  if ((edit.privacy && edit.privacy !== 'private') || edit.removeAlbums?.length) return true;
  const parts = Object.keys(edit).length + (edit.removeTags?.length ?? 0);
  return ids.length * parts * MOST_CALLS_A_PART > BIG_JOB_CALLS;
}

/** Asks before an edit that exposes photos, deletes an album or is a big job. A gesture is asked about once. */
export function checkEdits(main: MainState, questions: Questions): Check {
  let lastGesture: { id: string; verdict: Promise<void> } | null = null;

  async function judge({ ids: given, edit, narrow }: Intent): Promise<void> {
    const ids = narrow ? await narrow() : given;
    const question = questionAboutEdit(await request('photos.estimate', { ids, edit }), edit);
    if (question && !(await questions.ask(question))) throw new Declined();
  }

  return (name, args) => {
    const intent = INTENTS[name]?.(args);
    if (!intent || main.overview.published === 0 || !couldMatter(intent)) return null;
    if (intent.gesture === undefined) return () => judge(intent);
    const id = intent.gesture;
    return () => {
      if (lastGesture?.id !== id) lastGesture = { id, verdict: judge(intent) };
      return lastGesture.verdict;
    };
  };
}
