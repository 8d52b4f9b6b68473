import type { Step } from '../plan/steps';
import { updateAlbum } from './album';
import type { StepContext, StepResult } from './context';
import { edit } from './edit';
import { look } from './look';
import { order } from './order';
import { readBack } from './read-back';
import { orderAlbums, updateAlbumDetails } from './album-details';
import { deletePhoto, updateFavourite, updateGroup, withoutPermission } from './sharing';
import { survey } from './survey';
import { checkTickets } from './tickets';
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
    case 'group':
      return updateGroup(context, step.photos[0], step.group);
    case 'delete':
      return deletePhoto(context, step.photos[0]).catch(withoutPermission);
    case 'favourite':
      return updateFavourite(context, step.flickrId, step.on);
    case 'albumDetails':
      return updateAlbumDetails(context, step.album, step.flickrId);
    case 'albumOrder':
      return orderAlbums(context);
    case 'check':
    case 'read':
      return readBack(context, step.photos, step.kind === 'check');
    case 'album':
      return updateAlbum(context, step.album, step.photos);
    case 'order':
      return order(context, step.photos);
  }
}
