import { appendFileSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const MOST_BYTES = 1_000_000;
const LONGEST_ENTRY = 4000;

/** No secret is ever passed to the log. This catches one that an outside error message might quote. */
export function redact(text: string): string {
  return text
    .replace(/\b(oauth_\w+|api_key|api_sig|auth_token|debug_sbs)(=|%3D)\S+/gi, '$1=…')
    .replace(/(\w+:\/\/)[^\s/@]+@/g, '$1…@')
    .replace(/\b(\d{17}-)?[0-9a-f]{16,}\b/gi, '…')
    .replaceAll(homedir().length > 1 ? homedir() : '\0', '~');
}

/** What happened lately, in two files of bounded size. It writes synchronously, so that a crash keeps its last words. */
export class Log {
  private readonly current: string;
  private readonly previous: string;

  constructor(
    readonly folder: string,
    private readonly mostBytes = MOST_BYTES,
  ) {
    this.current = join(folder, 'proofsheet.log');
    this.previous = join(folder, 'proofsheet.1.log');
  }

  write(message: string | Error): void {
    const text = typeof message === 'string' ? message : (message.stack ?? message.message);
    const entry = redact(text)
      .slice(0, LONGEST_ENTRY)
      .replace(/\p{Cc}+/gu, (marks) => (marks.includes('\n') ? '\n  ' : ' '));
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      if ((statSync(this.current, { throwIfNoEntry: false })?.size ?? 0) > this.mostBytes)
        renameSync(this.current, this.previous);
      appendFileSync(this.current, `${new Date().toISOString()} ${entry}\n`, { mode: 0o600 });
    } catch {
      // A full disk is reported where it matters, and must not stop the work from here.
    }
  }

  tail(lines: number): string {
    const read = (path: string): string =>
      statSync(path, { throwIfNoEntry: false }) ? readFileSync(path, 'utf8') : '';
    return (read(this.previous) + read(this.current)).trimEnd().split('\n').slice(-lines).join('\n');
  }
}
