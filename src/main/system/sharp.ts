import Module from 'node:module';

export type SharpFactory = (typeof import('sharp'))['default'];
type Resolver = (this: unknown, request: string, ...rest: unknown[]) => string;

let loading: Promise<SharpFactory> | undefined;

/**
 * The one door to sharp. Inside Electron on Linux, Electron's GLib collides with the copy in native
 * libvips and leaks every decoded photo, so the native build is hidden and sharp takes its WebAssembly one.
 */
export function loadSharp(): Promise<SharpFactory> {
  loading ??= (async () => {
    if (process.versions.electron && process.platform === 'linux') hideNativeBuild();
    const { default: sharp } = await import('sharp');
    sharp.cache(false);
    return sharp;
  })();
  return loading;
}

function hideNativeBuild(): void {
  const loader = Module as unknown as { _resolveFilename: Resolver };
  const resolve = loader._resolveFilename;
  loader._resolveFilename = function (request, ...rest) {
    if (/^@img\/sharp-(libvips-)?linux/.test(request)) {
      throw Object.assign(new Error(`Cannot find module '${request}'`), { code: 'MODULE_NOT_FOUND' });
    }
    return resolve.call(this, request, ...rest);
  };
}
