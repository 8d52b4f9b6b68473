import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { UserError } from '../../../shared/errors';

const IDLE_MS = 10_000;
const COMMON = ['-charset', 'filename=utf8', '-api', 'LargeFileSupport=1', '-api', 'QuickTimeUTC=0'];

export class ExifToolMissingError extends UserError {}

export interface Answer {
  output: string;
  errors: string;
}

/** One ExifTool process, started on demand and kept for a while, as starting takes longer than most commands. */
export class ExifTool {
  #child: ChildProcessWithoutNullStreams | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #idle: NodeJS.Timeout | undefined;
  #commands = 0;
  #closed = false;

  constructor(
    private readonly commandLimitMs: number,
    private readonly cwd?: string,
  ) {}

  /** Paths must be absolute or start with `./`, so that none can be taken for an option. */
  run(args: string[], signal?: AbortSignal): Promise<Answer> {
    const answer = this.#queue.then(() => this.#execute(args, signal));
    this.#queue = answer.catch(() => {});
    return answer;
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#stop();
    await this.#queue;
  }

  async #execute(args: string[], signal?: AbortSignal): Promise<Answer> {
    signal?.throwIfAborted();
    if (this.#closed) throw new UserError('Proofsheet is closing.');
    clearTimeout(this.#idle);
    // Arguments travel one to a line, so a name with a line break needs a process of its own.
    const once = args.some((argument) => /[\r\n]/.test(argument));
    if (once) this.#stop();
    const child = (this.#child ??= this.#start(
      once ? [...COMMON, ...args] : ['-stay_open', 'True', '-@', '-'],
    ));
    const id = ++this.#commands;
    const ready = `{ready${id}}`;
    const stop = (): void => this.#stop();
    // The timer also keeps the program alive while the command runs, as the process itself does not.
    const limit = setTimeout(stop, this.commandLimitMs);
    signal?.addEventListener('abort', stop);
    try {
      const answers = Promise.all([readUntil(child.stdout, ready), readUntil(child.stderr, ready)]);
      if (!once) child.stdin.write([...COMMON, ...args, '-echo4', ready, `-execute${id}`, ''].join('\n'));
      const [output, errors] = await answers;
      signal?.throwIfAborted();
      if (child.pid === undefined) throw new ExifToolMissingError(needsPerl());
      if (once ? child.killed : !output.whole)
        throw new UserError('ExifTool stopped before it had finished.');
      return { output: output.text, errors: errors.text };
    } catch (error) {
      stop();
      throw error;
    } finally {
      clearTimeout(limit);
      signal?.removeEventListener('abort', stop);
      if (once) stop();
      this.#idle = setTimeout(stop, IDLE_MS).unref();
    }
  }

  #start(args: string[]): ChildProcessWithoutNullStreams {
    const program = locate();
    // An empty -config keeps the user's own ExifTool settings from changing what is read or written.
    const all = ['-config', '', ...args];
    const options = { cwd: this.cwd, windowsHide: true, env: { ...process.env, LC_ALL: 'C', TZ: 'UTC' } };
    const child =
      process.platform === 'win32' ? spawn(program, all, options) : spawn('perl', [program, ...all], options);
    const forget = (): void => {
      if (this.#child === child) this.#child = undefined;
    };
    child.on('error', forget).on('exit', forget).unref();
    child.stdin.on('error', forget);
    for (const pipe of [child.stdin, child.stdout, child.stderr]) (pipe as Socket).unref();
    return child;
  }

  #stop(): void {
    clearTimeout(this.#idle);
    if (this.#child?.pid !== undefined) this.#child.kill('SIGKILL');
    this.#child = undefined;
  }
}

function needsPerl(): string {
  return process.platform === 'win32'
    ? 'ExifTool could not be started. Install Proofsheet again.'
    : 'ExifTool needs Perl, which was not found. Install Perl and try again.';
}

function locate(): string {
  const name = process.platform === 'win32' ? 'exiftool-vendored.exe' : 'exiftool-vendored.pl';
  try {
    const path: unknown = createRequire(import.meta.url)(name);
    // Another program cannot read inside Electron's archive.
    return String(path).replace(/\bapp\.asar(?=[\\/])/, 'app.asar.unpacked');
  } catch (cause) {
    throw new ExifToolMissingError('ExifTool is missing. Install Proofsheet again.', { cause });
  }
}

/** Collects text up to a closing line, or up to the end of the stream, when `whole` is false. */
function readUntil(stream: Readable, closingLine: string): Promise<{ text: string; whole: boolean }> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let tail = '';
    const finish = (whole: boolean): void => {
      stream.off('data', take).off('close', cutShort);
      const text = Buffer.concat(chunks).toString('utf8');
      resolve({ text: whole ? text.slice(0, text.lastIndexOf(closingLine)) : text, whole });
    };
    const cutShort = (): void => finish(false);
    const take = (chunk: Buffer): void => {
      chunks.push(chunk);
      tail = (tail + chunk.subarray(-64).toString('latin1')).slice(-64);
      if (tail.endsWith('\n') && tail.trimEnd().endsWith(closingLine)) finish(true);
    };
    stream.on('data', take).on('close', cutShort);
  });
}
