import { createRequire } from 'node:module';
import type { Size } from '../orientation';

export interface Pixels extends Size {
  /** RGBA. */
  data: Uint8Array;
}

interface HeifImage {
  get_width(): number;
  get_height(): number;
  display(target: Pixels, done: (result: Pixels | null) => void): void;
  free(): void;
}

/** The part of libheif-js that is used. Its own declarations leave out these classes. */
interface Libheif {
  HeifDecoder: new () => { decoder: unknown; decode(file: Uint8Array): HeifImage[] };
  HeifImage: new (handle: unknown) => HeifImage;
  heif_js_context_get_image_handle(context: unknown, id: number): { code?: unknown } | null;
  heif_context_free(context: unknown): void;
}

/** Decodes one item of a HEIC, already turned by the container's rotation. Prebuilt sharp has no HEVC decoder. */
export async function decodeHeic(file: Uint8Array, itemId: number): Promise<Pixels> {
  const libheif = createRequire(import.meta.url)('libheif-js/wasm-bundle') as Libheif;
  const decoder = new libheif.HeifDecoder();
  const images = decoder.decode(file);
  try {
    const handle = images.length > 0 && libheif.heif_js_context_get_image_handle(decoder.decoder, itemId);
    if (!handle || handle.code) throw new Error('the HEIC holds no readable picture');
    const image = new libheif.HeifImage(handle);
    images.push(image);
    const [width, height] = [image.get_width(), image.get_height()];
    const target = { width, height, data: new Uint8Array(width * height * 4) };
    const pixels = await new Promise<Pixels | null>((done) => image.display(target, done));
    if (!pixels) throw new Error('the HEIC could not be decoded');
    return pixels;
  } finally {
    for (const image of images) image.free();
    libheif.heif_context_free(decoder.decoder);
  }
}
