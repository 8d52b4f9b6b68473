import { app, session } from 'electron';
import { APP_SCHEME } from '../../shared/image-url';

const DEV_SERVER = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

export const PAGE_URL = DEV_SERVER ? new URL(DEV_SERVER).href : `${APP_SCHEME}://app/`;

export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  `img-src 'self' ${APP_SCHEME}: data:`,
  `media-src ${APP_SCHEME}:`,
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export function isOurPage(url: string): boolean {
  return url.split('#')[0] === PAGE_URL;
}

/** The page stays on itself, opens nothing, is granted nothing, and reaches no network. */
export function lockDown(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.on('will-download', (event) => event.preventDefault());
  defaultSession.webRequest.onBeforeRequest(
    { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*', 'file://*/*'] },
    ({ url }, answer) => answer({ cancel: !DEV_SERVER || new URL(url).host !== new URL(DEV_SERVER).host }),
  );
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      // Hot reload reloads the page from inside.
      if (!DEV_SERVER || !isOurPage(event.url)) event.preventDefault();
    });
  });
}
