import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { codeOf, messageOf } from '../../shared/errors';
import { VERSION } from '../system/version';
import type { InspectOptions } from './inspect';
import type { EditOptions } from './library';
import type { LoginOptions } from './login';
import { addMetadataFlags, repeatable } from './metadata-flags';
import { printable, printJson, tell } from './terminal';
import type { UploadOptions } from './upload';
import { UsageError } from './usage-error';
import { addTrackFlags } from './place-flags';
import { defineCall } from './call';

const EXIT_FAILED = 1;
const EXIT_USAGE = 2;
const QUERY_HELP = 'words, and filters: tag: album: from: to: date: privacy: license: media: is: id:';

/** Runs one command and returns its exit status. Each command's code is loaded only when it is the one. */
export async function run(args: string[]): Promise<number> {
  // As in `proofsheet list | head`.
  process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? 0 : EXIT_FAILED));
  let status = 0;
  try {
    await defineCommands((result) => (status = result)).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    // The parser has printed its own message.
    if (!(error instanceof CommanderError)) tell(messageOf(error));
    if (args.includes('--json')) printJson({ error: messageOf(error) });
    return error instanceof UsageError || error instanceof CommanderError ? EXIT_USAGE : EXIT_FAILED;
  }
}

function defineCommands(exit: (status: number) => void): Command {
  const program = new Command('proofsheet')
    .usage('[PATH...] | COMMAND [options]')
    .description(
      'An uploader and organizer for Flickr. With no command it opens the window, and adds the paths.',
    )
    .version(VERSION)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) });
  const command = (name: string, description: string): Command =>
    program.command(name).description(description).option('--json', 'print a machine-readable result');

  command('login', 'sign in to Flickr, and store the token in the keychain')
    .option('--allow-delete', 'also ask for permission to delete photos')
    .option('--print-token', 'print the token instead of storing it, for a machine with no keychain')
    .action(async (options: LoginOptions) => exit(await (await import('./login')).login(options)));

  command('logout', 'remove the token and the API secret from the keychain').action(
    async (options: LoginOptions) => exit(await (await import('./login')).logout(options)),
  );

  addMetadataFlags(command('upload', 'upload in argument order and wait until done; run again, it resumes'))
    .argument('<path...>', 'photos, videos and folders')
    .option('--dry-run', 'print the plan and send nothing')
    .option('--remove-twins', 'delete second copies that lost uploads left on Flickr')
    .action(async (paths: string[], options: UploadOptions) =>
      exit(await (await import('./upload')).upload(paths, options)),
    );

  addTrackFlags(command('inspect', 'show what would be read from each file'))
    .argument('<path...>', 'photos, videos and folders')
    .action(async (paths: string[], options: InspectOptions) =>
      exit(await (await import('./inspect')).inspect(paths, options)),
    );

  command('sync', 'bring the local library up to date').action(async (options: { json?: boolean }) =>
    exit(await (await import('./library')).sync(options)),
  );

  command('list', 'list photos of the local library')
    .argument('[query...]', QUERY_HELP)
    .action(async (terms: string[], options: { json?: boolean }) =>
      exit(await (await import('./library')).list(terms, options)),
    );

  addMetadataFlags(command('edit', 'sync, change the photos that match, and wait until done'))
    .argument('<query...>', QUERY_HELP)
    .option('--untag <tag>', 'remove one tag; repeat it for more', repeatable)
    .option('--discard', 'first drop their earlier changes that have not reached Flickr')
    .option('--dry-run', 'print the estimate and change nothing')
    .action(async (terms: string[], options: EditOptions) =>
      exit(await (await import('./library')).edit(terms, options)),
    );

  defineCall(command('call', 'call any API method'), exit);

  command('demo', 'serve the demo Flickr on 127.0.0.1')
    .option('--port <n>', 'a free one unless given', portNumber)
    .option('--library', 'start with a small generated library')
    .action(async (options: { port?: number; library?: boolean }) =>
      exit(await (await import('./demo')).demo(options)),
    );

  return program;
}

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}
