import type { exploreRequests } from '../../shared/explore-contract';
import type { Desk } from '../app/desk';
import type { Session } from '../app/session';
import type { Services } from '../explore';
import type { ApiConsole } from '../explore/console/api-console';
import type { Explorer } from '../explore/explorer';
import { pages } from '../flickr/hosts';
import type { Host } from './host';
import type { Handlers } from './ipc';
import { openInBrowser } from './outside';

const services = new WeakMap<Session, Promise<Services>>();
const explorers = new WeakMap<Desk, Promise<Explorer>>();

/** Opens it on first use. One that fails to open is tried again the next time. */
function once<Key extends object, T>(
  opened: WeakMap<Key, Promise<T>>,
  key: Key,
  open: () => Promise<T>,
): Promise<T> {
  let opening = opened.get(key);
  if (!opening) {
    opened.set(key, (opening = open()));
    opening.catch(() => opened.delete(key));
  }
  return opening;
}

function servicesOf(session: Session): Promise<Services> {
  return once(services, session, async () =>
    (await import('../explore')).openServices(session.storage, session.home, session.connection),
  );
}

function explorerOf({ session }: Host): Promise<Explorer> {
  const { desk } = session;
  const { library, outbox } = desk;
  return once(explorers, desk, async () =>
    (await servicesOf(session)).explorer(desk.folder, {
      pending: () => library.favourites.value,
      add: (id, on) => outbox.favourite(id, on),
      changed: library.favourites.changed,
    }),
  );
}

export function createExploreHandlers(host: Host): Pick<Handlers, keyof typeof exploreRequests> {
  const explorer = (): Promise<Explorer> => explorerOf(host);
  const apiConsole = async (): Promise<ApiConsole> => (await servicesOf(host.session)).console;

  return {
    'explore.start': async () => (await explorer()).start(),
    'explore.visit': async ({ source }) => (await explorer()).visit(source),
    'explore.page': async ({ source, page }) => (await explorer()).page(source, page),
    'explore.opened': async ({ id }) => (await explorer()).opened(id),
    'explore.details': async ({ id }) => (await explorer()).details(id),
    'explore.tag': async ({ id, add, remove }) => (await explorer()).tag(id, add, remove),
    async 'explore.favourite'({ id, on }) {
      const { library } = host.session.desk;
      (await explorer()).favourite(id, on);
      // If the disk is full the wish stands, and a notice says so.
      await library.flush().catch(() => {});
    },
    'explore.wishes': async ({ seen }) => (await explorer()).wishesAfter(seen),
    async 'explore.openPage'({ id }) {
      const { owner } = (await explorer()).known(id).facts;
      await openInBrowser(host.session, pages.photo(host.session.connection.hosts, owner.nsid, id));
    },

    'console.methods': async () => (await apiConsole()).methods(),
    'console.describe': async ({ method }) => (await apiConsole()).describe(method),
    'console.call': async ({ call, confirmed }) => (await apiConsole()).call(call, confirmed),
    'console.legacyState': async () => (await apiConsole()).legacy.state,
    'console.legacyLogin': async ({ flow, permission }) =>
      openInBrowser(host.session, (await apiConsole()).legacyLoginUrl(flow, permission)),
    async 'console.legacyForget'() {
      const { legacy } = await apiConsole();
      legacy.forget();
      return legacy.state;
    },
  };
}

/** Serves `/{photo id}/{long edge in pixels}`, for a photo that came in one of Flickr's answers. */
export async function serveExplorePicture(host: Host, pathname: string): Promise<Response> {
  const [, id, edge] = /^\/(\w+)\/(\d{1,5})$/.exec(pathname) ?? [];
  if (!id) return new Response(null, { status: 404 });
  const [{ pictureOf }, explorer] = await Promise.all([import('../explore'), explorerOf(host)]);
  const picture = await pictureOf(host.session.connection.images, explorer.known(id), Number(edge));
  if (!picture) return new Response(null, { status: 404 });
  return new Response(picture.bytes as Uint8Array<ArrayBuffer>, {
    headers: { 'Content-Type': picture.contentType, 'X-Content-Type-Options': 'nosniff' },
  });
}
