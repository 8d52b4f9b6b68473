import { clamp, type Point } from '../grid/geometry';
import { confine, FIT, fittedSize, zoomAbout } from './zoom';

const MIDDLE: Point = { x: 0, y: 0 };
/** Screen pixels to one of the picture's. */
const MOST_MAGNIFIED = 4;

/** The zoom and pan of a picture in a frame. Points are measured from the frame's middle. */
export class Magnifier {
  readonly frame = $state({ width: 0, height: 0 });
  readonly #aspect: () => number;
  /** In CSS pixels, when each pixel of the picture has one of the screen's. */
  readonly #actualWidth: () => number | undefined;
  #wanted = $state.raw(FIT);

  readonly fitted = $derived.by(() => fittedSize(this.#aspect(), this.frame));
  readonly zoom = $derived(confine(this.#wanted, this.fitted, this.frame));
  readonly zoomed = $derived(this.zoom.scale > 1);
  readonly #actualScale = $derived.by(() => (this.#actualWidth() ?? 0) / Math.max(1, this.fitted.width));
  /** Null until the picture's size is known. */
  readonly percent = $derived(
    this.#actualScale ? Math.round((100 * this.zoom.scale) / this.#actualScale) : null,
  );

  constructor(aspect: () => number, actualWidth: () => number | undefined) {
    this.#aspect = aspect;
    this.#actualWidth = actualWidth;
  }

  fit(): void {
    this.#wanted = FIT;
  }

  /** Between fitting and 100%. A picture that already shows all its pixels doubles instead. */
  toggle(about = MIDDLE): void {
    if (this.zoomed) this.fit();
    else this.zoomBy(this.#actualScale > 1.05 ? this.#actualScale : 2, about);
  }

  zoomBy(factor: number, about = MIDDLE): void {
    const scale = clamp(this.zoom.scale * factor, 1, Math.max(1, this.#actualScale) * MOST_MAGNIFIED);
    // Steps in and out again do not cancel exactly.
    this.#wanted = scale < 1.001 ? FIT : zoomAbout(this.zoom, scale, about);
  }

  panBy(x: number, y: number): void {
    this.#wanted = { scale: this.zoom.scale, x: this.zoom.x + x, y: this.zoom.y + y };
  }
}
