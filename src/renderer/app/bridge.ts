import type { ArgsOf, Bridge, Outcome, RequestName, ResultOf } from '../../shared/contract';
import { UserError } from '../../shared/errors';
import { changesLibrary } from './changes';

declare global {
  interface Window {
    proofsheet: Bridge;
  }
}

type RequestListener = (name: RequestName, args: unknown, answer: Promise<Outcome<unknown>>) => void;

const requestListeners: RequestListener[] = [];

/** Hears of each request as it is sent, for the life of the page. */
export function onRequest(listener: RequestListener): void {
  requestListeners.push(listener);
}

/** Gives the step that a change must pass before it is sent, which throws to stop it, or null if there is none. */
export type Check = <Name extends RequestName>(
  name: Name,
  args: ArgsOf<Name>,
) => (() => Promise<void>) | null;

let check: Check = () => null;
/** Settles when the last change that is being held back has been sent or stopped. */
let held: Promise<void> | null = null;

export function checkChangesWith(chosen: Check): void {
  check = chosen;
}

/** Later changes wait behind one that is being checked, so that none overtakes it. */
function clearance<Name extends RequestName>(name: Name, args: ArgsOf<Name>): Promise<void> | null {
  if (!changesLibrary(name)) return null;
  const step = check(name, args);
  if (!step && !held) return null;
  const cleared = Promise.resolve(held).then(step);
  const release = (): void => void (held === settled && (held = null));
  const settled: Promise<void> = cleared.then(release, release);
  held = settled;
  return cleared;
}

/** Asks the main process. Arguments are cloned, so they must be plain values and not `$state` proxies. */
export async function request<Name extends RequestName>(
  name: Name,
  args: ArgsOf<Name>,
): Promise<ResultOf<Name>> {
  const cleared = clearance(name, args);
  if (cleared) await cleared;
  const answer = window.proofsheet.request(name, packed(args));
  for (const listener of requestListeners) listener(name, args, answer);
  return valueOf(await answer);
}

/** Copying a plain array through the bridge costs over a microsecond an item. */
function packed<Args extends object>(args: Args): Args {
  return 'ids' in args && Array.isArray(args.ids) ? { ...args, ids: Uint32Array.from(args.ids) } : args;
}

export async function importDropped(files: File[]): Promise<void> {
  valueOf(await window.proofsheet.importDropped(files));
}

function valueOf<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new UserError(outcome.message);
  return outcome.value;
}
