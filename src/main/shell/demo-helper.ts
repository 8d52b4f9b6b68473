import { startDemo } from '../demo';

// Runs in a utility process, so that the demo's image work stays off the main one.
const { url, key, secret, token, tokenSecret, close } = await startDemo({
  dataDir: process.argv.at(-1),
  seedLibrary: true,
});
process.parentPort.once('message', () => void close().finally(() => process.exit(0)));
process.parentPort.postMessage({ url, key, secret, token, tokenSecret });
