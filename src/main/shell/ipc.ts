import { isAbsolute } from 'node:path';
import { ipcMain } from 'electron';
import { z } from 'zod';
import { DROP_CHANNEL, REQUEST_CHANNEL } from '../../shared/channels';
import { requests, type ArgsOf, type Outcome, type RequestName, type ResultOf } from '../../shared/contract';
import { messageOf, UserError } from '../../shared/errors';
import type { Log } from '../system/log';
import type { Host } from './host';
import type { MainWindow } from './window';

type Result<Name extends RequestName> =
  ResultOf<Name> extends undefined ? unknown : ResultOf<Name> | Promise<ResultOf<Name>>;
export type Handlers = { [Name in RequestName]: (args: ArgsOf<Name>) => Result<Name> };

const nameSchema = z.enum(Object.keys(requests) as RequestName[]);
/** Answered from the part of a large library that is read first. */
const FIRST_SCREEN = new Set<RequestName>([
  'app.start',
  'app.saveWorkspace',
  'grid.list',
  'grid.tiles',
  'grid.showing',
  'photos.summary',
]);
const droppedSchema = z.array(z.string());

/** The only entrance from the page. It checks the sender, the name and the arguments. */
export function serveRequests(
  window: MainWindow,
  log: Log,
  ready: Promise<{ host: Host; handlers: Handlers }>,
): void {
  // A failure to open is reported where the app starts.
  ready.catch(() => {});
  const serve = (channel: string, respond: (...message: unknown[]) => Promise<unknown>): void =>
    ipcMain.handle(channel, async (event, ...message: unknown[]): Promise<Outcome<unknown>> => {
      try {
        if (!window.isSender(event)) throw new UserError('Only Proofsheet’s own page may ask this.');
        return { ok: true, value: await respond(...message) };
      } catch (error) {
        if (error instanceof z.ZodError)
          return { ok: false, message: `The request is not valid: ${z.prettifyError(error)}` };
        if (error instanceof Error && !(error instanceof UserError)) log.write(error);
        return { ok: false, message: messageOf(error) };
      }
    });

  serve(REQUEST_CHANNEL, async (sentName, sentArgs) => {
    const name = nameSchema.parse(sentName);
    const args = requests[name].args.parse(sentArgs);
    const { host, handlers } = await ready;
    if (!FIRST_SCREEN.has(name)) await host.libraryLoaded();
    const handle = handlers[name] as (checked: typeof args) => unknown;
    return handle(args);
  });

  serve(DROP_CHANNEL, async (sent) => {
    const paths = droppedSchema.parse(sent).filter((path) => isAbsolute(path));
    if (paths.length === 0)
      throw new UserError('What was dropped is not a file on this computer. Save it to a folder first.');
    await (await ready).host.importPaths(paths);
  });
}
