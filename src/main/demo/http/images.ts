import { keepsOriginal } from '../core/formats';
import { sizesOf } from '../core/sizes';
import { logRequest, Refusal, type Exchange, type Handler, type Reply } from './exchange';
import { serve } from './fault-effects';
import { xmlReply } from './formats';
import { statusPage } from './html';

/** Image addresses need no login: the secret in them is all that guards a private photo. */
export const handleImage: Handler = (exchange) => {
  const { pathname: path } = exchange.url;
  const id = /^\/\w+\/(\d+)/.exec(path)?.[1] ?? '';
  return serve(exchange, {
    entry: logRequest(exchange, { kind: 'image', method: path, args: { photo_id: id } }),
    fault: exchange.flickr.faults.take({ kind: 'image', args: { path, photo_id: id } }),
    present: xmlReply,
    perform: () => findImage(exchange, id, path),
  });
};

async function findImage(
  { flickr: { world }, renderer }: Exchange,
  id: string,
  path: string,
): Promise<Reply> {
  const photo = world.photos.get(id);
  if (!photo) throw new Refusal(statusPage(404));
  const { format, path: stored, size: bytes } = photo.file;
  const file = stored === undefined ? undefined : { path: stored, size: bytes };
  if (file && photo.media === 'video' && path === `/video/${id}/${photo.originalSecret}`) {
    return { type: format === 'mov' ? 'video/quicktime' : `video/${format}`, body: file };
  }
  const size = sizesOf(world, photo).find((candidate) => candidate.path === path);
  if (!size) throw new Refusal(statusPage(404));
  if (file && size.extra === 'o' && keepsOriginal(format)) return { type: `image/${format}`, body: file };
  return { type: 'image/jpeg', body: await renderer.render(photo, size) };
}
