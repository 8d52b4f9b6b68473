import { fold } from './fold';

const COUNTRY_NAMES = new Intl.DisplayNames('en-GB', { type: 'region' });
const OTHER_COUNTRY_NAMES: Record<string, string[]> = {
  AE: ['UAE'],
  CI: ['Ivory Coast'],
  CZ: ['Czech Republic'],
  GB: ['UK', 'Great Britain', 'Britain'],
  HK: ['Hong Kong'],
  KR: ['Korea'],
  MM: ['Myanmar', 'Burma'],
  MO: ['Macao', 'Macau'],
  NL: ['Holland', 'The Netherlands'],
  TR: ['Turkey', 'Türkiye'],
  US: ['USA', 'U S A', 'U S', 'United States of America'],
};

/** A state, province or the like, with every folded way to name it and its country. */
export interface Region {
  /** Null where the data has only the country. */
  name: string | null;
  country: string;
  ownNames: string[];
  countryNames: string[];
  /** What may follow a town's name: the region, the country, or both. */
  qualifiers: string[];
}

const namesByCountry = new Map<string, string[]>();

/** `code` is GeoNames' own, like US.TX or FR.11. */
export function describeRegion(code: string, name: string | null): Region {
  const [countryCode = '', ownCode = ''] = code.split('.');
  const country = COUNTRY_NAMES.of(countryCode) ?? countryCode;
  const countryNames =
    namesByCountry.get(countryCode) ??
    [country, country.replace('&', 'and'), ...(OTHER_COUNTRY_NAMES[countryCode] ?? [])].map(fold);
  namesByCountry.set(countryCode, countryNames);
  const ownNames = name ? [fold(name)] : [];
  const asRegion = [...ownNames, ...(/^[A-Z]+$/.test(ownCode) ? [ownCode.toLowerCase()] : [])];
  const asCountry = [...countryNames, countryCode.toLowerCase()];
  const asBoth = asRegion.flatMap((region) => asCountry.map((each) => `${region} ${each}`));
  return { name, country, ownNames, countryNames, qualifiers: [...asRegion, ...asCountry, ...asBoth] };
}
