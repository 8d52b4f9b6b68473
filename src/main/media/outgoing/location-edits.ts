import type { Place } from '../../../shared/fields';
import { textsOf, type FoundTag } from '../exiftool/tags';
import { isStored, replace } from './edits';
import { spellsOut } from './traces';

const COORDINATES =
  /Latitude|Longitude|Longtitude|GPSCoordinates|GPSPosition|^(GPS)?(Lat|Lon|Long|Lng)$|ISO6709/i;
const PLACE_NAME =
  /^(City\d?|State|Province-State|Country(Code|-PrimaryLocation(Code|Name))?|(Sub-?)?location|Landmark|Location(Created|Shown|Name|Information|Note|Body).*|ContentLocation(Code|Name)|GPSAreaInformation|MCCData)(-[\w-]+)?$/i;
const STILLS = /^(CoverArt|PreviewImage|ThumbnailImage)$/;
const ABOUT_THE_FIX = /^GPS|^Location(Accuracy|Role|Date)|(Absolute|Relative)Altitude/i;

/** The tags that say where the picture was taken, in numbers or by name. A fix of 0/0 says nothing. */
export function locationTags(tags: FoundTag[]): FoundTag[] {
  return tags.filter(isStored).filter(({ name, value }) => {
    const texts = textsOf(value);
    if (COORDINATES.test(name)) return !name.endsWith('Ref') && texts.some((text) => /[1-9]/.test(text));
    if (PLACE_NAME.test(name)) return texts.some((text) => !/^([\s\0\-0]*|off|n\/a)$/i.test(text));
    return holdsCoordinateField(value);
  });
}

function holdsCoordinateField(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).some(
    ([field, inner]) => COORDINATES.test(field) || holdsCoordinateField(inner),
  );
}

/** Deletes those tags, the rest of the fix, comments that quote it, and a video's stills, which have their own EXIF. */
export function locationEdits(tags: FoundTag[], oldPlaces: Place[]): string[] {
  const isRelated = ({ family, name, value }: FoundTag): boolean =>
    ABOUT_THE_FIX.test(name) ||
    (family === 'QuickTime' && STILLS.test(name)) ||
    spellsOut(textsOf(value).join(' '), oldPlaces);
  const deletable = [...locationTags(tags), ...tags.filter(isStored).filter(isRelated)];
  return ['-GPS:all=', ...deletable.flatMap((tag) => replace(tag))];
}

export function holdsCoordinates(tags: FoundTag[]): boolean {
  return tags.some(({ name, value }) => COORDINATES.test(name) || holdsCoordinateField(value));
}
