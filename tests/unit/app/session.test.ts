import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Session } from '../../../src/main/app/session';
import { apiOver } from '../../../src/main/flickr/api';
import { fieldsOf } from '../../../src/main/library/photo';
import { demoEnv } from '../../support/demo';
import { NO_KEYRING_ENV } from '../../support/keyring';
import { makePhoto } from '../../support/photos';
import { scratchDemo, scratchFolder } from '../../support/scratch';

Object.assign(process.env, NO_KEYRING_ENV);

async function openSession() {
  const [demo, folder] = await Promise.all([scratchDemo(), scratchFolder()]);
  const session = await Session.open({ home: join(folder, 'home'), env: demoEnv(demo), holder: 'a test' });
  onTestFinished(() => session.close());
  const add = async (name: string) =>
    session.desk.importer.add([await makePhoto(join(folder, `${name}.jpg`))]);
  return {
    demo,
    session,
    add,
    titles: () => session.desk.library.listed().map((photo) => fieldsOf(photo).title),
  };
}

test('each account has its own library, and drafts made signed out go to whoever signs in', async () => {
  const { session, add, titles } = await openSession();
  const [first, second] = ['1@N00', '2@N00'].map((nsid) => ({ nsid, name: nsid }));
  await add('before any sign-in');
  await session.turnTo(first!);
  await session.signOut();
  session.desk.editor.addToAlbum((await add('signed out')).ids, 'Trip');
  await session.turnTo(second!);
  expect(titles()).toEqual(['signed out']);
  expect(session.desk.library.albums.all).toMatchObject([{ title: 'Trip' }]);
  await session.turnTo(first!);
  expect(titles()).toEqual(['before any sign-in']);
});

test('one account’s library makes no call with another’s token', async () => {
  const { demo, session } = await openSession();
  await session.turnTo({ nsid: '1@N00', name: 'Another' });
  await session.connection.account.identify();
  demo.flickr.log.clear();
  await expect(apiOver(session.desk.wire).member.limits()).rejects.toMatchObject({ remedy: 'sign-in' });
  expect(demo.flickr.calls()).toEqual([]);
});
