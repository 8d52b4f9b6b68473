// The entry of a process that decodes pictures, so that a decoder's crash cannot take the app with it.
import { messageOf } from '../../shared/errors';
import { loadSharp } from '../system/sharp';
import { READY, type Job, type Outcome } from './helper/jobs';
import { renderCopy, renderPicture } from './helper/render';
import { isSystemError } from './open-file';

const MAX_MEMORY_BYTES = 2 * 1024 ** 3;
const MEMORY_CHECK_MS = 100;

/** Electron's channel to a utility process. */
interface ParentPort {
  on(event: 'message', listener: (event: { data: unknown }) => void): void;
  postMessage(message: unknown): void;
}

const { parentPort } = process as { parentPort?: ParentPort };

function send(message: Outcome | typeof READY): void {
  if (parentPort) parentPort.postMessage(message);
  else process.send?.(message);
}

/** An ordinary exit would wait for the decoder's threads. */
function stopNow(): void {
  process.kill(process.pid, 'SIGKILL');
}

async function perform(job: Job): Promise<Outcome> {
  const watch = setInterval(() => process.memoryUsage.rss() > MAX_MEMORY_BYTES && stopNow(), MEMORY_CHECK_MS);
  try {
    const bytes = job.task === 'picture' ? await renderPicture(job) : await renderCopy(job);
    // WebAssembly output lives in shared memory, which cannot be posted.
    return { status: 'done', bytes: bytes && new Uint8Array(bytes) };
  } catch (error) {
    const diskFailed = isSystemError(error) || (error instanceof Error && isSystemError(error.cause));
    return { status: diskFailed ? 'unavailable' : 'failed', reason: messageOf(error) };
  } finally {
    clearInterval(watch);
  }
}

const receive = (job: unknown): void => void perform(job as Job).then(send);
if (parentPort) parentPort.on('message', ({ data }) => receive(data));
else process.on('message', receive).on('disconnect', stopNow);

// There is a helper for each core, so more threads in each would only compete.
(await loadSharp()).concurrency(1);
send(READY);
