type Colour = readonly [number, number, number];

interface Palette {
  zenith: Colour;
  horizon: Colour;
  light: Colour;
  ground: Colour;
  /** From the top, as a share of the picture's height. */
  sunHeight: number;
}

/** Dawn, mist, noon, golden light, sunset, blue hour, moonlight. */
const PALETTES: Palette[] = [
  {
    zenith: [92, 112, 176],
    horizon: [255, 196, 170],
    light: [255, 238, 208],
    ground: [44, 40, 78],
    sunHeight: 0.36,
  },
  {
    zenith: [150, 184, 192],
    horizon: [236, 240, 228],
    light: [255, 253, 240],
    ground: [24, 66, 66],
    sunHeight: 0.22,
  },
  {
    zenith: [38, 116, 200],
    horizon: [196, 228, 244],
    light: [255, 255, 246],
    ground: [20, 66, 62],
    sunHeight: 0.12,
  },
  {
    zenith: [104, 150, 178],
    horizon: [255, 214, 138],
    light: [255, 246, 206],
    ground: [70, 50, 34],
    sunHeight: 0.28,
  },
  {
    zenith: [70, 48, 112],
    horizon: [255, 138, 84],
    light: [255, 222, 150],
    ground: [40, 18, 46],
    sunHeight: 0.38,
  },
  {
    zenith: [18, 36, 98],
    horizon: [150, 150, 206],
    light: [255, 226, 210],
    ground: [10, 18, 46],
    sunHeight: 0.3,
  },
  {
    zenith: [6, 12, 34],
    horizon: [52, 88, 124],
    light: [226, 236, 248],
    ground: [4, 10, 20],
    sunHeight: 0.18,
  },
];

/** Mountains, a lake, dunes. Depths are shares of the picture's height. */
const LANDSCAPES = [
  { ridges: 6, farthest: 0.46, nearest: 0.92, relief: 0.34, octaves: 7, waterline: 1, sand: 0 },
  { ridges: 3, farthest: 0.44, nearest: 0.6, relief: 0.26, octaves: 6, waterline: 0.62, sand: 0 },
  { ridges: 5, farthest: 0.54, nearest: 0.9, relief: 0.2, octaves: 1, waterline: 1, sand: 0.5 },
] as const;
const SAND: Colour = [214, 112, 52];

/** Paints landscape number `artwork` as RGB bytes. The same number gives the same picture at any size. */
export function paintLandscape(artwork: number, width: number, height: number): Buffer {
  const index = Math.abs(Math.trunc(artwork));
  const palette = PALETTES[index % PALETTES.length] as Palette;
  const land = LANDSCAPES[index % LANDSCAPES.length] ?? LANDSCAPES[0];
  const ground = mix(palette.ground, mix(SAND, palette.zenith, 0.2), land.sand);
  const sunX = (0.2 + 0.6 * random(index, 0)) * (width / height);
  const shore = Math.ceil(land.waterline * height);
  const pixels = new Uint8ClampedArray(width * height * 3);

  const blend = (x: number, y: number, colour: Colour, share: number): void => {
    const at = (y * width + x) * 3;
    for (let channel = 0; channel < 3; channel++) {
      const below = pixels[at + channel] ?? 0;
      pixels[at + channel] = below + ((colour[channel] ?? 0) - below) * share;
    }
  };

  for (let y = 0; y < shore; y++) {
    const sky = mix(palette.zenith, palette.horizon, clamp(y / height / land.farthest) ** 1.3);
    for (let x = 0; x < width; x++) {
      const distance = Math.sqrt((x / height - sunX) ** 2 + (y / height - palette.sunHeight) ** 2);
      blend(x, y, sky, 1);
      blend(x, y, palette.light, Math.max(clamp((0.035 - distance) * height), 0.6 * Math.exp(-distance * 6)));
    }
  }

  for (let ridge = 0; ridge < land.ridges; ridge++) {
    const nearness = (ridge + 1) / land.ridges;
    const base = land.farthest + ((land.nearest - land.farthest) * ridge) / (land.ridges - 1);
    const rock = mix(mix(palette.horizon, palette.zenith, 0.45), ground, nearness ** 1.1);
    const shades = Array.from({ length: shore }, (_, y) =>
      mix(rock, palette.horizon, clamp((y / height - base + 0.06) * 3.2) * 0.55 * (1.1 - nearness)),
    );
    for (let x = 0; x < width; x++) {
      const lift =
        skyline(index * 31 + ridge + 1, x / height, land.octaves) * land.relief * (1.15 - 0.5 * nearness);
      const crest = (base - lift) * height;
      for (let y = Math.max(0, Math.floor(crest)); y < shore; y++)
        blend(x, y, shades[y] ?? rock, clamp(y + 1 - crest));
    }
  }

  for (let y = shore; y < height; y++) {
    const depth = (y - shore) / height;
    const ripple = Math.sin(Math.sqrt(depth) * 190) * depth * 0.012 * height;
    const mirrored = Math.max(0, 2 * shore - y - 1);
    for (let x = 0; x < width; x++) {
      const from = (mirrored * width + Math.min(width - 1, Math.max(0, Math.round(x + ripple)))) * 3;
      pixels.copyWithin((y * width + x) * 3, from, from + 3);
      blend(x, y, ground, 0.18 + depth * 0.8);
    }
  }
  return Buffer.from(pixels.buffer);
}

/** Fractal noise, roughly between -0.5 and 0.5. */
function skyline(seed: number, position: number, octaves: number): number {
  let sum = 0;
  for (let octave = 0; octave < octaves; octave++) {
    const scaled = (position + seed * 0.37) * 2.2 * 2 ** octave;
    const cell = Math.floor(scaled);
    const along = scaled - cell;
    const eased = octaves === 1 ? along * along * (3 - 2 * along) : along;
    const [left, right] = [random(seed * 8 + octave, cell), random(seed * 8 + octave, cell + 1)];
    sum += (left + (right - left) * eased - 0.5) * 0.5 ** octave;
  }
  return sum * 0.8;
}

function random(seed: number, step: number): number {
  let hash = Math.imul(seed + 1, 0x9e3779b1) ^ Math.imul(step + 1, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  hash = Math.imul(hash ^ (hash >>> 13), 0x297a2d39);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

function mix(from: Colour, to: Colour, share: number): Colour {
  const channel = (index: 0 | 1 | 2): number => from[index] + (to[index] - from[index]) * share;
  return [channel(0), channel(1), channel(2)];
}

function clamp(value: number): number {
  return Math.min(1, Math.max(0, value));
}
