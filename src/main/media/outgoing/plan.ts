import type { Place } from '../../../shared/fields';
import type { CopyJob } from '../helper/jobs';
import type { Format } from '../formats/identify';
import type { Embedded } from '../metadata/records';
import { isSamePlace, positionsIn } from '../metadata/positions';
import { detailsOf } from '../metadata/precedence';
import { turn } from '../orientation';
import type { OutgoingRequest } from '../types';
import { Wishes } from './wishes';

/** A second record of the same position may be rounded to a hundredth of a minute. */
const ROUNDING_DEGREES = 2e-4;

/** How the file that is sent must differ from the original. */
export interface Plan {
  wishes: Wishes;
  /** `must` is known to be needed. `check` is needed only if a closer look finds a position that reading did not. */
  scrub: 'must' | 'check' | 'no';
  oldPlaces: Place[];
  /** The pixels are encoded afresh. */
  encoding: CopyJob['encoding'] | undefined;
  /** ExifTool's arguments for a rotation that leaves the pixels alone. */
  turning: string[];
  /** The corrected date, where the file holds another. */
  taken: string | undefined;
}

export function planFor(
  request: OutgoingRequest,
  format: Format,
  embedded: Embedded,
  animated: boolean,
): Plan {
  const { records } = embedded;
  const oldPlaces = positionsIn(records);
  const hasMoved = oldPlaces.some(
    (place, index) => !isSamePlace(place, request.location, index > 0 ? ROUNDING_DEGREES : undefined),
  );
  const mayHaveMoved = !isSamePlace(request.file.location, request.location);
  const encoding = format.kind === 'photo' ? encodingFor(request, format, embedded, animated) : undefined;
  const ownDate = format.kind === 'photo' ? detailsOf(records).taken : null;
  const turning =
    format.kind === 'video'
      ? `-Rotation=${((records.number('Composite:Rotation') ?? 0) + request.rotation) % 360}`
      : `-IFD0:Orientation#=${turn(records.number('EXIF:Orientation') ?? 1, request.rotation)}`;
  return {
    wishes: new Wishes(request, records),
    scrub: hasMoved || request.scrubLocation ? 'must' : mayHaveMoved && !oldPlaces.length ? 'check' : 'no',
    oldPlaces,
    encoding,
    turning: request.rotation && !encoding ? [turning] : [],
    taken: request.taken && ownDate && request.taken !== ownDate ? request.taken : undefined,
  };
}

function encodingFor(
  request: OutgoingRequest,
  format: Format,
  { size }: Embedded,
  animated: boolean,
): Plan['encoding'] {
  const tooLarge = !!request.maxEdge && !!size && Math.max(size.width, size.height) > request.maxEdge;
  const turnsByTag = format.extension === 'jpg' || format.extension === 'tif';
  if (format.converts || (tooLarge && turnsByTag)) return 'jpg';
  if (tooLarge || (request.rotation && !turnsByTag)) return animated ? 'gif' : 'png';
  return undefined;
}
