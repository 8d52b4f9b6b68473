import type { ArgsOf, Bridge, Outcome, RequestName, ResultOf } from '../../shared/contract';
import { UserError } from '../../shared/errors';

declare global {
  interface Window {
    proofsheet: Bridge;
  }
}

const requestListeners: ((name: RequestName) => void)[] = [];

/** Hears of each request as it is made, for the life of the page. */
export function onRequest(listener: (name: RequestName) => void): void {
  requestListeners.push(listener);
}

/** Asks the main process. Arguments are cloned, so they must be plain values and not `$state` proxies. */
export async function request<Name extends RequestName>(
  name: Name,
  args: ArgsOf<Name>,
): Promise<ResultOf<Name>> {
  for (const listener of requestListeners) listener(name);
  return valueOf(await window.proofsheet.request(name, args));
}

export async function importDropped(files: File[]): Promise<void> {
  valueOf(await window.proofsheet.importDropped(files));
}

function valueOf<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new UserError(outcome.message);
  return outcome.value;
}
