import { cp } from 'node:fs/promises';
import { expect, onTestFinished, test } from 'vitest';
import { projectPath } from '../../../scripts/lib/project.js';
import { Session } from '../../../src/main/app/session';
import { photosInAlbum } from '../../../src/main/library/album-changes';
import { fieldsOf } from '../../../src/main/library/photo';
import { scratchFolder } from '../../support/scratch';

// The fixture is never made again: a release that cannot open it needs a migration.
test('a format-1 data folder opens whole', async () => {
  const home = await scratchFolder();
  await cp(projectPath('tests', 'fixtures', 'format-1'), home, { recursive: true });
  const session = await Session.open({ home, env: {}, holder: 'a test' });
  onTestFinished(() => session.close());
  const { library, catalogue, editor, outbox, workspace } = session.desk;

  expect(session.notices.all).toEqual([]);
  expect(session.owner?.name).toBe('Demo account');
  expect(session.settings).toMatchObject({
    presets: [{ name: 'Coast' }],
    zones: [{ name: 'Home', radius: 200 }],
  });
  expect(workspace.value.unfinished?.text).toEqual({ tags: 'half typ' });

  const [draft, lost] = library.listed();
  expect(fieldsOf(draft!)).toMatchObject({
    title: 'Typed 豆娘',
    privacy: 'family',
    tags: ['sea'],
    albums: [library.albums.named('Planned').id],
  });
  expect(outbox.stateOf(lost!).state).toBe('checking');
  expect(catalogue.published().map(fieldsOf)).toMatchObject([
    { title: 'Harbour', tags: ['Boats', 'Le Rhône'], location: { lat: 45.76 } },
    { tags: ['unsent'] },
  ]);
  expect(photosInAlbum(library, library.albums.named('Coast'))).toEqual(catalogue.published());
  expect(editor.undo()?.label).toBe('Add tags');
  expect(fieldsOf(catalogue.published()[1]!).tags).toEqual([]);
});
