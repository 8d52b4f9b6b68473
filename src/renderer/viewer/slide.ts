/** One picture for the stage, by plain addresses. */
export interface Slide {
  label: string;
  /** Width over height. */
  aspect: number;
  /** Small and probably cached, to show at once. */
  preview: string;
  /** Fills a screen. It also tells one slide from another. */
  screen: string;
  /** Every pixel, fetched only on zooming in. */
  full: string;
  /** The width of `full`, if it is known before that loads. */
  pixelWidth?: number;
  video?: string;
  /** Shown if the picture cannot be. */
  problem?: string;
}
