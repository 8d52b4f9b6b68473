import { codeOf, UserError } from '../../shared/errors';
import { startDemo } from '../demo';
import { print, tell } from './terminal';

export async function demo({ port, library }: { port?: number; library?: boolean }): Promise<number> {
  const stopAsked = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  const { url, key, secret, token, tokenSecret, close } = await startDemo({
    port,
    seedLibrary: library,
  }).catch((error: unknown) => {
    throw codeOf(error) === 'EADDRINUSE'
      ? new UserError(`Port ${port} is in use. Choose another, or leave --port out.`)
      : error;
  });
  print(JSON.stringify({ url, key, secret, token, tokenSecret }));
  tell(`The demo Flickr is at ${url} until you press Ctrl+C.`);
  await stopAsked;
  await close();
  return 0;
}
