import type { RequestName } from '../../shared/contract';

const CHANGING = /^(photos|albums|history)\.|^tags\.rename$|^upload\.start$/;
const ONLY_READING = /\.(summary|estimate|preview\w*|details|refresh)$/;

/** Whether a request changes photos or albums, so that its order among such requests matters. */
export function changesLibrary(name: RequestName): boolean {
  return CHANGING.test(name) && !ONLY_READING.test(name);
}
