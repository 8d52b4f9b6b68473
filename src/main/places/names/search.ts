import { formatCoordinates } from '../../../shared/coordinates';
import { UserError } from '../../../shared/errors';
import { distance } from '../../../shared/zones';
import { fold } from './fold';
import type { Gazetteer, Town } from './gazetteer';

/** A town is taken for its bare name when it has this many times the people of any namesake. */
const DOMINANCE = 5;
/** Namesakes this close, in metres, are one place listed twice. */
const SAME_PLACE = 5000;
const NOTABLE_POPULATION = 100_000;
const MOST_WORDS = 16;
const CHOICES_NAMED = 4;

export function labelOf({ name, region }: Town): string {
  return [name, region.name, region.country].filter(Boolean).join(', ');
}

/** The one town that the text means. Throws a message that says why there is none. */
export function findTown(gazetteer: Gazetteer, text: string): Town {
  const key = fold(text);
  const [first, ...others] = matching(gazetteer, key, (qualifier, typed) => qualifier === typed);
  const [largestInArea] = townsInArea(gazetteer, key, 1);
  // "China" is also a village in Mexico, but "Singapore" and "Berlin" do mean the cities.
  if (largestInArea && !(first && (isIn(first, key) || isNotableAbroad(first, largestInArea, key)))) {
    throw new UserError(
      `“${text}” is a whole region or country. Name a town, like ${labelOf(largestInArea)}.`,
    );
  }
  if (!first) throw notFound(gazetteer, text);
  const rivals = rivalsOf(first, others);
  if (rivals.length === 0) return first;
  const choices = [first, ...rivals].slice(0, CHOICES_NAMED).map((town) => uniqueLabel(gazetteer, town));
  throw new UserError(
    `“${text}” is ambiguous: ${rivals.length + 1} places have that name. Add the region or country: ${choices.join('; ')}.`,
  );
}

/** Completions of half-typed text, larger places first. Each of them reads back as its own town. */
export function suggestTowns(gazetteer: Gazetteer, text: string, limit: number): string[] {
  const key = fold(text);
  if (!key) return [];
  const narrowed = matching(gazetteer, key, (qualifier, typed) => qualifier.startsWith(typed));
  const towns = new Set([
    // A name typed in full must not be crowded out by larger towns that only begin with it.
    ...narrowed.slice(0, limit / 2),
    ...[...narrowed, ...gazetteer.startingWith(key, limit)].sort((a, b) => b.population - a.population),
    ...townsInArea(gazetteer, key, limit),
  ]);
  const shown = [...towns].slice(0, limit).sort((a, b) => b.population - a.population);
  return [...new Set(shown.map((town) => uniqueLabel(gazetteer, town)))];
}

/** Commas are optional, so the name is the longest run of first words that leaves a fitting qualifier. */
function matching(
  gazetteer: Gazetteer,
  key: string,
  fits: (qualifier: string, typed: string) => boolean,
): Town[] {
  const words = key.split(' ');
  for (let length = Math.min(words.length, MOST_WORDS); length > 0 && key; length--) {
    const rest = words.slice(length).join(' ');
    const towns = gazetteer
      .named(words.slice(0, length).join(' '))
      .filter(({ region }) => !rest || region.qualifiers.some((qualifier) => fits(qualifier, rest)));
    if (towns.length > 0) return towns;
  }
  return [];
}

function rivalsOf(first: Town, others: Town[]): Town[] {
  const apart = others.filter((other) => distance(first, other) > SAME_PLACE);
  return apart.some((other) => other.population * DOMINANCE >= first.population) ? apart : [];
}

/** Two places in one region can share a name, and then only their coordinates tell them apart. */
function uniqueLabel(gazetteer: Gazetteer, town: Town): string {
  const label = labelOf(town);
  const [first, ...others] = matching(gazetteer, fold(label), (qualifier, typed) => qualifier === typed);
  const readsBack = first === town && rivalsOf(town, others).length === 0;
  return readsBack ? label : `${label} (${formatCoordinates(town)})`;
}

function isIn({ region }: Town, area: string): boolean {
  return region.ownNames.includes(area) || region.countryNames.includes(area);
}

/** Washington is a state, and also a large city outside it. A country's name never means a town elsewhere. */
function isNotableAbroad(town: Town, inArea: Town, area: string): boolean {
  return town.population >= NOTABLE_POPULATION && !inArea.region.countryNames.includes(area);
}

function townsInArea({ towns, regions }: Gazetteer, area: string, limit: number): Town[] {
  const within = new Set(
    [...regions.values()].filter(
      ({ ownNames, countryNames }) => ownNames.includes(area) || countryNames.includes(area),
    ),
  );
  return within.size === 0 ? [] : towns.filter(({ region }) => within.has(region)).slice(0, limit);
}

function notFound(gazetteer: Gazetteer, text: string): UserError {
  const [near] = [text, text.split(',')[0] ?? ''].flatMap((part) => suggestTowns(gazetteer, part, 2));
  const advice = near
    ? `Did you mean ${near}?`
    : 'Type a town, a map link, or a latitude and longitude like 48.8584, 2.2945.';
  return new UserError(`No town called “${text}” is known. ${advice}`);
}
