import { join } from 'node:path';
import type { Wait } from '../../shared/activity';
import type { Settings } from '../../shared/settings';
import { workspaceSchema, type Workspace } from '../../shared/views';
import type { Wire } from '../flickr/client';
import { FlickrError } from '../flickr/errors';
import { AlbumEditor } from '../library/album-editor';
import { Catalogue } from '../library/search';
import { Syncer } from '../library/sync/syncer';
import { Editor } from '../library/editor';
import { History } from '../library/history';
import { Importer } from '../library/importer';
import { Library } from '../library/library';
import { SavedValue } from '../library/saved-value';
import type { Media } from '../media/types';
import { filesOver } from '../outbox/files';
import { Outbox } from '../outbox/outbox';
import type { Storage } from '../system/json-file';
import type { Connection } from './connection';
import { Pictures } from './pictures';

const FIRST_WORKSPACE: Workspace = { view: { kind: 'drafts' }, rowHeight: 200, unfinished: null };

/** One account's library, with the services that work on it. */
export interface Desk {
  folder: string;
  library: Library;
  catalogue: Catalogue;
  editor: Editor;
  albumEditor: AlbumEditor;
  syncer: Syncer;
  importer: Importer;
  outbox: Outbox;
  pictures: Pictures;
  workspace: SavedValue<Workspace>;
  /** Signs only as the library's owner. */
  wire: Wire;
  /** The owner, while they are signed in. */
  nsid(): string | null;
  close(): Promise<void>;
}

export interface DeskParts {
  storage: Storage;
  connection: Connection;
  media: Media;
  settings(): Settings;
  /** The owner of the library in that folder, if they are signed in. */
  nsidFor(folder: string): string | null;
  signInWait(): Wait;
  pixelRatio(): number;
  readRestAfter?: Promise<unknown>;
}

export async function openDesk(folder: string, parts: DeskParts): Promise<Desk> {
  const { storage, connection, media, settings, signInWait } = parts;
  const { clock } = storage;
  const library = await Library.open(storage, folder, parts.readRestAfter);
  const [history, workspace] = await Promise.all([
    History.open(storage, join(folder, 'history'), library),
    SavedValue.open(storage, library.saver, join(folder, 'workspace.json'), workspaceSchema, FIRST_WORKSPACE),
  ]);
  const nsid = (): string | null => parts.nsidFor(folder);
  const wire = onlyWhile(() => nsid() !== null, connection.account.client);
  const editor = new Editor(library, history);
  const syncer = new Syncer(library, wire, clock);
  const pictures = new Pictures(
    library,
    media,
    connection.images,
    () => workspace.value.rowHeight * parts.pixelRatio(),
  );
  const importer = new Importer(library, media, clock, (added) => pictures.giveWay(added));
  const outbox = new Outbox({
    library,
    wire,
    files: filesOver(media),
    clock,
    budget: connection.budget,
    settings,
    nsid,
    signInWait,
  });
  editor.acted.on(() => outbox.userActed());
  const close = async (): Promise<void> => {
    await Promise.all([importer.cancel(), outbox.close(), syncer.close()]);
    await library.saver.close();
  };
  return {
    folder,
    library,
    catalogue: new Catalogue(library),
    editor,
    albumEditor: new AlbumEditor(library, editor),
    syncer,
    nsid,
    importer,
    outbox,
    pictures,
    workspace,
    wire,
    close,
  };
}

/** A step that outlives a change of account must not go on under the new one. */
function onlyWhile(allowed: () => boolean, wire: Wire): Wire {
  const refuse = (): Promise<never> =>
    Promise.reject(new FlickrError({ kind: 'oauth', problem: 'parameter_absent' }));
  return {
    call: (...args) => (allowed() ? wire.call(...args) : refuse()),
    upload: (...args) => (allowed() ? wire.upload(...args) : refuse()),
    get skew() {
      return wire.skew;
    },
  };
}
