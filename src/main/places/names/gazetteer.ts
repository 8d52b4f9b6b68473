import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { promisify } from 'node:util';
import { brotliDecompress } from 'node:zlib';
import { UserError } from '../../../shared/errors';
import type { Place } from '../../../shared/fields';
import { distance } from '../../../shared/zones';
import { foldLines } from './fold';
import { describeRegion, type Region } from './regions';

const DATA_FILE = join('resources', 'places', 'gazetteer.tsv.br');
/** Lines read between chances for other work to run. */
const SLICE = 8000;
const METRES_A_DEGREE = 111_195;

export interface Town extends Place {
  name: string;
  region: Region;
  population: number;
  /** Known to be a settlement of its own, and not a district of one. */
  standsAlone: boolean;
}

export interface Box {
  south: number;
  west: number;
  north: number;
  east: number;
}

/** The bundled places, largest first. A scan of them takes a few milliseconds, so there is no spatial index. */
export class Gazetteer {
  readonly towns: Town[] = [];
  readonly regions = new Map<string, Region>();
  /** Every folded name, with the town that has it at the same index of `owners`. */
  private readonly keys: string[] = [];
  private readonly owners: Town[] = [];

  static async read(text: string): Promise<Gazetteer> {
    const gazetteer = new Gazetteer();
    const [regions = [], towns = []] = text.split('\n\n').map((part) => part.split('\n'));
    for (const line of regions) {
      const [code = '', name = null] = line.split('\t');
      gazetteer.regions.set(code, describeRegion(code, name));
    }
    for (let start = 0; start < towns.length; start += SLICE) {
      await breathe();
      gazetteer.addTowns(towns.slice(start, start + SLICE));
    }
    return gazetteer;
  }

  /** The towns with exactly this folded name. */
  named(key: string): Town[] {
    const found = new Set<Town>();
    for (let at = this.keys.indexOf(key); at >= 0; at = this.keys.indexOf(key, at + 1)) {
      found.add(this.owners[at] as Town);
    }
    return [...found];
  }

  startingWith(prefix: string, limit: number): Town[] {
    const found = new Set<Town>();
    for (let at = 0; at < this.keys.length && found.size < limit; at++) {
      if (this.keys[at]?.startsWith(prefix)) found.add(this.owners[at] as Town);
    }
    return [...found];
  }

  /**
   * A city is one point in the data but covers ground, so each town is measured from its likely edge. Otherwise
   * much of a city would be given to the suburbs around it.
   */
  nearest(place: Place): Town {
    let [best, least] = [this.towns[0] as Town, Infinity];
    for (const town of this.towns) {
      const radius = 4 * Math.sqrt(town.population);
      if (!town.standsAlone || Math.abs(town.lat - place.lat) * METRES_A_DEGREE - radius > least) continue;
      const beyondEdge = distance(town, place) - radius;
      if (beyondEdge < least) [best, least] = [town, beyondEdge];
    }
    return best;
  }

  /** `west` and `east` may lie beyond 180, as on a map that was dragged round the world. */
  largestIn({ south, west, north, east }: Box, limit: number): Town[] {
    const found: Town[] = [];
    for (const town of this.towns) {
      if (town.lat < south || town.lat > north) continue;
      const eastwards = (((town.lon - west) % 360) + 360) % 360;
      if (eastwards <= east - west && found.push(town) === limit) break;
    }
    return found;
  }

  private addTowns(lines: string[]): void {
    const allNames: string[] = [];
    for (const line of lines) {
      const [joined = '', lat, lon, code = '', population, standsAlone] = line.split('\t');
      const names = joined.split('|');
      const region = this.regions.get(code) ?? describeRegion(code, null);
      this.regions.set(code, region);
      const town: Town = {
        name: names[0] ?? '',
        lat: Number(lat),
        lon: Number(lon),
        region,
        population: Number(population),
        standsAlone: standsAlone === '1',
      };
      this.towns.push(town);
      for (const name of names) {
        allNames.push(name);
        this.owners.push(town);
      }
    }
    this.keys.push(...foldLines(allNames.join('\n')).split('\n'));
  }
}

let loading: Promise<Gazetteer> | undefined;

/** Reads the data on first use. */
export function loadGazetteer(): Promise<Gazetteer> {
  loading ??= readFile(findDataFile(import.meta.dirname))
    .then(promisify(brotliDecompress))
    .then((bytes) => Gazetteer.read(bytes.toString()));
  return loading;
}

/** The source and the build lie at different depths below the app's folder. */
function findDataFile(folder: string): string {
  if (existsSync(join(folder, DATA_FILE))) return join(folder, DATA_FILE);
  if (dirname(folder) === folder)
    throw new UserError('The list of place names is missing. Install Proofsheet again, or use coordinates.');
  return findDataFile(dirname(folder));
}
