import type { CommittedPhoto } from '../../library/photo';
import { HOUR, MINUTE } from '../../system/clock';
import { chunks } from '../../system/collections';
import { refusing } from '../plan/sending';
import { pollDelay, type StepContext, type StepResult } from './context';
import { amend, arrive, requeue } from './upload';

const TICKETS_A_CALL = 100;
/** A ticket still at work after this long is treated like a lost answer. */
const PATIENCE = { photo: 30 * MINUTE, video: 6 * HOUR };

/** Asks what became of asynchronous uploads. */
export async function checkTickets(context: StepContext, photos: CommittedPhoto[]): Promise<StepResult> {
  const { api, clock, library, memory } = context;
  let working = 0;
  for (const group of chunks(photos, TICKETS_A_CALL)) {
    const tickets = await api.photos.checkTickets(group.flatMap(({ upload }) => upload.ticket ?? []));
    for (const { id, upload, local } of group) {
      const ticket = tickets.find((candidate) => candidate.id === upload.ticket);
      const age = clock.now() - upload.committedAt;
      const video = local.file.kind === 'video';
      if (ticket?.status === 'done') arrive(context, id, ticket.photoId);
      else if (ticket?.status === 'failed') {
        requeue(context, id);
        library.update(id, (photo) =>
          refusing(photo, 'upload', 'Flickr received the file but could not convert it.'),
        );
      } else if (ticket?.status === 'working' && age < PATIENCE[video ? 'video' : 'photo']) {
        if (!video) memory.slowestTicket = Math.max(memory.slowestTicket, age);
        working++;
      } else giveUpTicket(context, id);
    }
  }
  if (working < photos.length) memory.forgetRounds('tickets');
  return working > 0 ? { after: pollDelay(memory.nextRound('tickets')) } : undefined;
}

export function giveUpTicket(context: StepContext, id: number): void {
  amend(context, id, { ticket: null, lostAt: context.clock.now() });
}
