import { EDIT_NAMES } from '../differences';
import { refusing } from '../plan/sending';
import type { Step } from '../plan/steps';
import { updateAlbum } from './album';
import type { StepContext, StepResult } from './context';
import { edit } from './edit';
import { look } from './look';
import { order } from './order';
import { readBack } from './read-back';
import { survey } from './survey';
import { checkTickets, giveUpTicket } from './tickets';
import { upload } from './upload';

export function runStep(context: StepContext, step: Step): Promise<StepResult> {
  switch (step.kind) {
    case 'survey':
      return survey(context, step.photos);
    case 'upload':
      return upload(context, step.photos[0]);
    case 'tickets':
      return checkTickets(context, step.photos);
    case 'look':
      return look(context, step.photos);
    case 'edit':
      return edit(context, step.photos[0], step.edit);
    case 'read':
      return readBack(context, step.photos);
    case 'album':
      return updateAlbum(context, step.album, step.photos);
    case 'order':
      return order(context, step.photos);
  }
}

/** Stops trying a step, and records why on its photos. Their other steps go on. */
export function giveUp(context: StepContext, step: Step, reason: string): void {
  if (step.kind === 'tickets') return step.photos.forEach(({ id }) => giveUpTicket(context, id));
  const [kind, message] = refusalFor(step, reason);
  for (const { id } of step.photos) {
    context.library.update(id, (photo) => {
      const over =
        (kind === 'upload' && (photo.remote || !photo.upload)) ||
        (kind === 'read' && photo.remote?.confirmed);
      return over ? photo : refusing(photo, kind, message);
    });
  }
}

function refusalFor(
  step: Exclude<Step, { kind: 'tickets' }>,
  reason: string,
): [kind: string, message: string] {
  switch (step.kind) {
    case 'upload':
      return ['upload', reason];
    case 'survey':
      return ['upload', `Not sent, as Flickr could not be asked whether it has the photo already. ${reason}`];
    case 'look':
      return ['upload', `It is not known whether this photo arrived. ${reason}`];
    case 'edit':
      return [step.edit, `The ${EDIT_NAMES[step.edit]} could not be set. ${reason}`];
    case 'read':
      return ['read', `It could not be read back from Flickr. ${reason}`];
    case 'album':
      return ['album', `The album “${step.album.title}” could not be updated. ${reason}`];
    case 'order':
      return ['order', `Its place in the photostream may be wrong. ${reason}`];
  }
}
