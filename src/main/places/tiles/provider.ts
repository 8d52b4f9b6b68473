import { UserError } from '../../../shared/errors';

const MAX_ZOOM = 19;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

export interface TileAddress {
  z: number;
  x: number;
  y: number;
}

/** Reads `/z/x/y`. Null unless there is such a tile. */
export function parseTilePath(path: string): TileAddress | null {
  const [z = NaN, x = NaN, y = NaN] = /^\/(\d+)\/(\d+)\/(\d+)$/.exec(path)?.slice(1).map(Number) ?? [];
  return z <= MAX_ZOOM && x < 2 ** z && y < 2 ** z ? { z, x, y } : null;
}

/** Fills in a provider's address. Throws a message that names what is wrong with it. */
export function tileUrl(template: string, { z, x, y }: TileAddress): string {
  if (!['{z}', '{x}', '{y}'].every((part) => template.includes(part)))
    throw new UserError('The address needs {z}, {x} and {y}, like https://tiles.example/{z}/{x}/{y}.png.');
  // Addresses are often given with {s} for a choice of servers and {r} for double resolution.
  const values: Record<string, string | number> = { z, x, y, s: 'a', r: '' };
  const filled = template.replace(/\{(\w+)\}/g, (part, name: string) => {
    if (!Object.hasOwn(values, name)) throw new UserError(`Replace ${part} in the address with its value.`);
    return String(values[name]);
  });
  const url = URL.canParse(filled) ? new URL(filled) : null;
  if (url?.protocol === 'https:' || (url?.protocol === 'http:' && LOOPBACK.test(url.hostname)))
    return url.href;
  throw new UserError('The address must begin with https://, unless the server is on this computer.');
}
