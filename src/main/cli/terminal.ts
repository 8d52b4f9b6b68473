import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';

/** Titles, file names and Flickr's messages can hold escape sequences, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (mark) =>
    /\s/.test(mark) ? ' ' : `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

let statusShown = false;

function clearStatus(): void {
  if (statusShown) process.stderr.write('\r\x1b[2K');
  statusShown = false;
}

/** A line of the result. */
export function print(line: string): void {
  clearStatus();
  process.stdout.write(`${printable(line)}\n`);
}

export function printJson(value: unknown): void {
  clearStatus();
  // JSON escapes only the first 32 control characters by itself.
  process.stdout.write(`${JSON.stringify(value, null, 2).split('\n').map(printable).join('\n')}\n`);
}

/** A line about progress or trouble. */
export function tell(line: string): void {
  clearStatus();
  process.stderr.write(`${printable(line)}\n`);
}

/** A line that the next one overwrites. */
export function showStatus(line: string): void {
  process.stderr.write(
    `\r\x1b[2K${[...printable(line)].slice(0, (process.stderr.columns || 80) - 1).join('')}`,
  );
  statusShown = true;
}

export interface Prompter {
  /** Null at the end of the input. */
  ask(question: string, secret?: boolean): Promise<string | null>;
  close(): void;
}

export function openPrompter(): Prompter {
  let muted = false;
  const output = new Writable({
    write(chunk: Buffer, _encoding, done) {
      if (!muted) process.stderr.write(chunk);
      done();
    },
  });
  const reader = createInterface({ input: process.stdin, output, terminal: process.stdin.isTTY });
  const lines = reader[Symbol.asyncIterator]();
  reader.on('SIGINT', () => reader.close());
  return {
    async ask(question, secret = false) {
      reader.setPrompt(question);
      process.stderr.write(question);
      muted = secret;
      const line = await lines.next();
      muted = false;
      if (secret || !process.stdin.isTTY) process.stderr.write('\n');
      return line.done ? null : line.value;
    },
    close: () => reader.close(),
  };
}
