const LITTER =
  /^(\._.*|\.ds_store|\.localized|\.directory|\.nomedia|\.?picasa\.ini|(eh)?thumbs\.db|desktop\.ini|zbthumbnail\.info|icon\r|.*:zone\.identifier)$/is;
const SYSTEM_FOLDER =
  /^(__macosx|@eadir|#recycle|\$recycle\.bin|system volume information|lost\+found|.*\.lrdata)$/i;
/** XMP, and the notes that phones, cameras and RAW developers keep beside a picture. */
const SIDECAR = /\.(xmp|aae|thm|lrv|lrf|pp3|dop|on1|cos|acr|ctg|xmp_original)$/i;
const TRACK = /\.(gpx|kml|kmz)$/i;
const DEVELOPED = /\.(jpe?g|heic|heif|hif)$/i;
const MEDIA =
  /\.(jpe?g|jpe|jfif|png|gif|tiff?|bmp|webp|hei[cf]|hif|avif|dng|cr[23]|nef|arw|raf|orf|rw2|mp4|m4v|mov|avi|wmv|mpe?g|3gp|m2?ts|og[gv])$/i;

/** Never worth a mention, even when it was dropped by name along with everything else. */
export const isLitter = (name: string): boolean => LITTER.test(name) || SIDECAR.test(name);
/** Passed over inside a folder, but read when it is named. */
export const isHidden = (name: string): boolean => name.startsWith('.') || SYSTEM_FOLDER.test(name);
export const isTrack = (name: string): boolean => TRACK.test(name);
/** A format that cameras write beside a RAW. */
export const isDeveloped = (name: string): boolean => DEVELOPED.test(name);
export const isNamedLikeMedia = (name: string): boolean => MEDIA.test(name);

const collator = new Intl.Collator('en', { numeric: true });

/** IMG_2 comes before IMG_10, in the same order on every computer. */
export function compareNames(a: string, b: string): number {
  return collator.compare(a, b) || (a < b ? -1 : 1);
}
