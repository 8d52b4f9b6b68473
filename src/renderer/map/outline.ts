import * as L from 'leaflet';
import { feature } from 'topojson-client';
import atlas from 'world-atlas/countries-50m.json?raw';
import { nearestCopy, WORLD_PIXELS, xOf, yOf } from './mercator';
import { emptyExtent, stretch, type Extent } from './points';

const TILE_PIXELS = 512;

interface Ring extends Extent {
  /** x and y in turn, on the unit square. */
  path: number[];
}

let rings: Ring[] | undefined;

/** Natural Earth's countries, drawn a tile at a time so that dragging the map only moves finished canvases. */
export class OutlineLayer extends L.GridLayer {
  constructor() {
    super({ pane: 'outline', tileSize: TILE_PIXELS, updateWhenZooming: false });
  }

  protected override createTile({ x, y, z }: L.Coords): HTMLElement {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = Math.round(TILE_PIXELS * devicePixelRatio);
    const context = canvas.getContext('2d');
    if (!context) return canvas;
    // The style sheet gives the pane the two colours, so that they follow the theme.
    const { color, borderColor } = getComputedStyle(this.getPane() ?? canvas);
    Object.assign(context, { fillStyle: color, strokeStyle: borderColor, lineWidth: devicePixelRatio });
    const size = TILE_PIXELS / (WORLD_PIXELS * 2 ** z);
    const tile = { left: x * size, top: y * size, right: (x + 1) * size, bottom: (y + 1) * size };
    const paths = pathsIn(tile, canvas.width / size);
    for (const path of paths) context.fill(path);
    for (const path of paths) context.stroke(path);
    return canvas;
  }
}

function pathsIn(tile: Extent, scale: number): Path2D[] {
  rings ??= readRings();
  return rings.flatMap((ring) =>
    [-1, 0, 1]
      .filter((world) => ring.left + world < tile.right && ring.right + world > tile.left)
      .filter(() => ring.top < tile.bottom && ring.bottom > tile.top)
      .map((world) => {
        const path = new Path2D();
        for (let at = 0; at < ring.path.length; at += 2) {
          path.lineTo(
            ((ring.path[at] ?? 0) + world - tile.left) * scale,
            ((ring.path[at + 1] ?? 0) - tile.top) * scale,
          );
        }
        return path;
      }),
  );
}

function readRings(): Ring[] {
  const topology = JSON.parse(atlas) as Parameters<typeof feature>[0];
  const countries = topology.objects.countries && feature(topology, topology.objects.countries);
  return (countries && 'features' in countries ? countries.features : []).flatMap(({ geometry }) => {
    if (geometry.type === 'Polygon') return geometry.coordinates.map(ringOf);
    return geometry.type === 'MultiPolygon' ? geometry.coordinates.flat().map(ringOf) : [];
  });
}

/** The data is for a globe: Russia and Fiji run across the date line, and Antarctica goes round the pole. */
function ringOf(positions: number[][]): Ring {
  const ring: Ring = { ...emptyExtent(), path: [] };
  const add = (x: number, y: number): void => {
    ring.path.push(x, y);
    stretch(ring, x, y);
  };
  const start = xOf(positions[0]?.[0] ?? 0);
  let x = start;
  for (const [lon = 0, lat = 0] of positions) add((x = nearestCopy(xOf(lon), x)), yOf(lat));
  if (Math.abs(x - start) > 0.5) for (const corner of [x, start]) add(corner, 1);
  return ring;
}
