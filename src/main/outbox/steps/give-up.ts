import type { Photo } from '../../library/photo';
import { EDIT_NAMES } from '../differences';
import { refusing } from '../plan/sending';
import type { Step } from '../plan/steps';
import type { StepContext } from './context';
import { noteGroup } from './sharing';
import { giveUpTicket } from './tickets';

/** Stops trying a step, and records why on what it was for. Other steps go on. */
export function giveUp(context: StepContext, step: Step, reason: string): void {
  const { library } = context;
  const refuse = (kind: string, message: string, applies = (_photo: Photo): boolean => true): void => {
    for (const { id } of step.photos)
      library.update(id, (photo) => (applies(photo) ? refusing(photo, kind, message) : photo));
  };
  const awaitsUpload = (photo: Photo): boolean => !photo.remote && !!photo.upload;

  switch (step.kind) {
    case 'upload':
      return refuse('upload', reason, awaitsUpload);
    case 'survey':
      return refuse(
        'upload',
        `Not sent, as Flickr could not be asked whether it has the photo already. ${reason}`,
        awaitsUpload,
      );
    case 'look':
      return refuse('upload', `It is not known whether this photo arrived. ${reason}`, awaitsUpload);
    case 'tickets':
      return step.photos.forEach(({ id }) => giveUpTicket(context, id));
    case 'edit':
      return refuse(step.edit, `The ${EDIT_NAMES[step.edit]} could not be set. ${reason}`);
    case 'check':
      return refuse('read', `Nothing was changed, as it could not be read from Flickr first. ${reason}`);
    case 'read':
      return refuse(
        'read',
        `It could not be read back from Flickr. ${reason}`,
        (photo) => !photo.remote?.confirmed,
      );
    case 'album':
      return refuse('album', `The album “${step.album.title}” could not be updated. ${reason}`);
    case 'order':
      return refuse('order', `Its place in the photostream may be wrong. ${reason}`);
    case 'delete':
      return library.update(step.photos[0].id, (photo) =>
        refusing({ ...photo, doomed: undefined }, 'delete', `It could not be deleted. ${reason}`),
      );
    case 'group': {
      const [{ id, groups }] = step.photos;
      const wanted = !!groups?.[step.group]?.wanted;
      const name = library.profile.value.groups.find((group) => group.id === step.group)?.name ?? step.group;
      return noteGroup(library, id, step.group, wanted, {
        wanted,
        state: 'refused',
        reason: `The group “${name}” was not changed. ${reason}`,
      });
    }
    case 'albumDetails':
      return library.albums.update(step.album.id, { refusal: reason });
    case 'albumOrder':
      library.sync.patch({ albumOrderPending: false });
      return library.albums.all
        .slice(0, 1)
        .forEach(({ id }) =>
          library.albums.update(id, { refusal: `The order of the albums was not saved. ${reason}` }),
        );
    case 'favourite':
      return library.favourites.patch({ [step.flickrId]: { on: step.on, refusal: reason } });
  }
}
