import { createContext } from 'svelte';
import type { ArgsOf, State } from '../../shared/contract';
import { WelcomeScreen } from '../account/welcome-screen.svelte';
import { AlbumActions } from '../albums/album-actions.svelte';
import { Culler } from '../culling/culler';
import { GridModel } from '../grid/grid-model.svelte';
import { PhotoActions } from '../grid/photo-actions.svelte';
import { PhotoDrag } from '../grid/photo-drag.svelte';
import { Entries } from '../inspector/entries.svelte';
import { Inspection } from '../inspector/inspection.svelte';
import { checkEdits } from '../organise/edit-check';
import { Organiser } from '../organise/organiser.svelte';
import { Panes } from '../shell/panes.svelte';
import { ContextMenu } from '../ui/context-menu.svelte';
import { Uploader } from '../upload/uploader.svelte';
import { Viewing } from '../viewer/viewing.svelte';
import { checkChangesWith, onRequest, request } from './bridge';
import { changesLibrary } from './changes';
import { Feedback } from './feedback.svelte';
import { History } from './history.svelte';
import { MainState } from './main-state.svelte';
import { Questions } from './questions.svelte';
import { SavedWorkspace } from './workspace.svelte';

export interface Services {
  main: MainState;
  feedback: Feedback;
  welcome: WelcomeScreen;
  grid: GridModel;
  panes: Panes;
  history: History;
  actions: PhotoActions;
  drag: PhotoDrag;
  culler: Culler;
  viewing: Viewing;
  inspection: Inspection;
  entries: Entries;
  uploader: Uploader;
  questions: Questions;
  albums: AlbumActions;
  organiser: Organiser;
  contextMenu: ContextMenu;
}

export const [useServices, provideServices] = createContext<Services>();

/** Builds the window's models and connects them to the main process, for the life of the page. */
export async function startServices(): Promise<Services> {
  const bridge = window.proofsheet;
  const early: Partial<State> = {};
  const stopCollecting = bridge.on('state', (changes) => Object.assign(early, changes));
  const start = await request('app.start', {});
  stopCollecting();

  const main = new MainState({ ...start.state, ...early });
  const feedback = new Feedback();
  const workspace = new SavedWorkspace(start.workspace, feedback);
  const welcome = new WelcomeScreen(start.welcome, feedback);
  const grid = new GridModel(workspace, feedback);
  const history = new History(grid, feedback);
  const actions = new PhotoActions(grid, history, feedback);
  const drag = new PhotoDrag(grid, actions);
  const culler = new Culler(feedback);
  const viewing = new Viewing(grid);
  const inspection = new Inspection(grid.selection);
  const entries = new Entries(workspace, grid.selection, inspection, feedback);
  const uploader = new Uploader(main, entries, welcome);
  const questions = new Questions();
  checkChangesWith(checkEdits(main, questions));

  bridge.on('state', (changes) => main.update(changes));
  bridge.on('photos', ({ ids, listing }) => {
    if (listing) void grid.listing.refresh();
    grid.tiles.invalidate(ids);
    inspection.invalidate(ids);
  });

  // A toast's Undo takes back the latest step, so it is withdrawn before another step can take that place.
  onRequest((name) => {
    if (changesLibrary(name) && feedback.toast?.action) feedback.dismiss();
  });
  onRequest((name, args, answer) => {
    if (changesLibrary(name)) inspection.endRest();
    if (name === 'photos.edit') inspection.anticipate(args as ArgsOf<typeof name>, answer);
  });

  const listed = grid.listing.refresh();
  if (workspace.unfinished) {
    // The text must find its photos selected, or it would count as left behind.
    await listed;
    await grid.listing.complete();
    grid.showPhotos(workspace.unfinished.ids);
  }
  return {
    main,
    feedback,
    welcome,
    grid,
    panes: new Panes(grid),
    history,
    actions,
    drag,
    culler,
    viewing,
    inspection,
    entries,
    uploader,
    questions,
    albums: new AlbumActions(main, questions, feedback),
    organiser: new Organiser(grid, questions, feedback),
    contextMenu: new ContextMenu(),
  };
}
