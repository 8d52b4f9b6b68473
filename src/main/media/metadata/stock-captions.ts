import type { Records } from './records';

const MAKERS =
  'olympus|sony|sanyo|kodak|minolta|konica|samsung|pentax|casio|fujifilm|nikon|canon|ricoh|panasonic|' +
  'toshiba|epson|leica|kyocera|hp|ge|benq|polaroid|vivitar|agfa|praktica|rollei|lg|om';
const STOCK = [
  new RegExp(`^((${MAKERS}) ){0,2}(digital (still |video )?camera|digital image|dsc)( ?[a-z]?\\d*)$`, 'i'),
  /^samsung( camera pictures| csc| techwin)?$/i,
  /^<.*\b(samsung|digimax|kenox|vluu)\b.*>$/i,
  /^exif_jpeg(_\w+)?$/i,
  // GoPro and DJI write the path on the card.
  /^DCIM[\\/]\d{3}\w+([\\/][\w.]*)?$/,
  /^(lead technologies inc\. v[\d.]+|created with (the )?gimp)$/i,
  // Phones write the name of a processing mode, always in lower case.
  /^(default|dav|dig|sdr|hdr|cof|mde|rhdr|rpt|ptr|bty|oznor|nor|edf|fbt|smart|raw|binary comment)$/,
  /^(oplus|oppo)_\d+$/,
];

/** Whether a camera or a program wrote this by itself. */
export function isStockCaption(caption: string, records: Records): boolean {
  const text = caption.replace(/\s+/g, ' ');
  if (STOCK.some((pattern) => pattern.test(text))) return true;
  const make = records.text('EXIF:Make') ?? '';
  const [brand = ''] = make.toUpperCase().split(' ');
  const names = [make, `${make} ${records.text('EXIF:Model')}`, `${brand} DIGITAL CAMERA`, `${brand} DSC`];
  return make !== '' && names.includes(text);
}
