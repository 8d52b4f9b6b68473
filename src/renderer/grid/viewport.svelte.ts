import { tick, untrack } from 'svelte';
import type { SavedWorkspace } from '../app/workspace.svelte';
import { boxesOfRows, boxNear, boxOf, clamp, rowAt, type Box, type Point } from './geometry';
import { justify } from './layout';

export const MIN_ROW_HEIGHT = 80;
export const MAX_ROW_HEIGHT = 420;
export const ZOOM_STEP = 1.2;
/** Around the photos. It is also where a rubber band can always start. */
export const MARGIN = 16;
const GAP = 8;
/** Room for the captions. */
const ROW_GAP = 32;
/** A narrower grid has smaller photos at the same zoom, or a small window would show one to a row. */
const FULL_SIZE_WIDTH = 900;
/** Chromium cannot lay out a much taller element, so beyond this one pixel of scrolling covers several. */
const MAX_SHEET_HEIGHT = 8_000_000;
/** A shoot this small is drawn whole, which lets a screen reader see all of it. */
const DRAW_ALL_UP_TO = 120;

export type Nearness = 'on-screen' | 'near' | 'far';

/** A spot on a photo, and how far down the screen it is to stay through a reflow. */
interface Anchor {
  index: number;
  fraction: number;
  screenY: number;
}

/** The part of the layout that is on screen. Positions are the layout's, unless they are named otherwise. */
export class Viewport {
  readonly #aspects: () => Float32Array;
  readonly #activeIndex: () => number;
  readonly #workspace: SavedWorkspace;
  #element: HTMLElement | null = null;
  /** Photos are arriving, and drawing all of what is soon a large shoot would hold up the first screen. */
  growing = $state(false);
  /** A search is being typed, and drawing all of a few results would hold up the next key. */
  searching = $state(false);
  #width = $state(0);
  #height = $state(0);
  #scrollTop = $state(0);
  /** Kept until the user scrolls, so that a run of reflows does not drift. */
  #anchor: Anchor | null = null;

  readonly layout = $derived.by(() =>
    justify(this.#aspects(), {
      width: this.#width - 2 * MARGIN,
      rowHeight: this.rowHeight * clamp(this.#width / FULL_SIZE_WIDTH, 0.6, 1),
      gap: GAP,
      rowGap: ROW_GAP,
    }),
  );
  readonly #fullHeight = $derived(Math.ceil(this.layout.height) + 2 * MARGIN);
  readonly sheetHeight = $derived(Math.min(this.#fullHeight, MAX_SHEET_HEIGHT));
  readonly #scrollScale = $derived(
    this.#fullHeight > MAX_SHEET_HEIGHT
      ? (this.#fullHeight - this.#height) / (MAX_SHEET_HEIGHT - this.#height)
      : 1,
  );
  /** The position at the top of the screen. */
  readonly top = $derived(this.#scrollTop * this.#scrollScale - MARGIN);
  /** Added to a position, it gives the place on the scrolled element. */
  readonly sheetOffset = $derived(MARGIN - this.#scrollTop * (this.#scrollScale - 1));

  readonly #reach = $derived(
    !this.growing && !this.searching && this.layout.aspects.length <= DRAW_ALL_UP_TO
      ? Infinity
      : this.#height * 0.75,
  );
  readonly #firstRow = $derived(rowAt(this.layout, this.top - this.#reach));
  readonly #lastRow = $derived(rowAt(this.layout, this.top + this.#height + this.#reach));
  /** The boxes on screen and near it. */
  readonly boxes = $derived(boxesOfRows(this.layout, this.#firstRow, this.#lastRow));

  constructor(aspects: () => Float32Array, activeIndex: () => number, workspace: SavedWorkspace) {
    this.#aspects = aspects;
    this.#activeIndex = activeIndex;
    this.#workspace = workspace;
  }

  get height(): number {
    return this.#height;
  }

  /** The index of the photo in the top left corner. */
  get firstOnScreen(): number {
    return boxNear(this.layout, { x: 0, y: this.top + ROW_GAP })?.index ?? 0;
  }

  get rowHeight(): number {
    return clamp(this.#workspace.rowHeight, MIN_ROW_HEIGHT, MAX_ROW_HEIGHT);
  }

  /** Follows the size and scrolling of the element. */
  readonly attach = (element: HTMLElement): (() => void) => {
    this.#element = element;
    element.scrollTop = untrack(() => this.#scrollTop);
    const onScroll = (): void => {
      if (Math.abs(element.scrollTop - this.#scrollTop) > 1) this.#anchor = null;
      this.#scrollTop = element.scrollTop;
    };
    const observer = new ResizeObserver(() => {
      this.#reflow(() => {
        this.#width = element.clientWidth;
        this.#height = element.clientHeight;
      });
    });
    observer.observe(element);
    element.addEventListener('scroll', onScroll, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', onScroll);
      this.#element = null;
    };
  };

  focus(): void {
    this.#element?.focus();
  }

  /** Where the grid is in the window. */
  bounds(): DOMRect {
    return this.#element?.getBoundingClientRect() ?? new DOMRect();
  }

  fromWindow({ x, y }: Point): Point {
    const { left, top } = this.bounds();
    return { x: x - left - MARGIN, y: y - top + this.top };
  }

  toWindow({ x, y }: Point): Point {
    const { left, top } = this.bounds();
    return { x: x + left + MARGIN, y: y + top - this.top };
  }

  nearness(box: Box): Nearness {
    const distance = Math.max(this.top - box.top - box.height, box.top - this.top - this.#height);
    return distance < 0 ? 'on-screen' : distance < this.#height ? 'near' : 'far';
  }

  /** With `about`, the photo at that point stays at its height on the screen. */
  zoomTo(rowHeight: number, about?: Point): void {
    if (about) this.#anchor = this.#anchorAt(about);
    this.#reflow(
      () => (this.#workspace.rowHeight = Math.round(clamp(rowHeight, MIN_ROW_HEIGHT, MAX_ROW_HEIGHT))),
    );
  }

  zoomBy(factor: number, about?: Point): void {
    this.zoomTo(this.rowHeight * factor, about);
  }

  scrollBy(distance: number): void {
    this.forgetPlace();
    this.#scrollTo(this.top + distance);
  }

  scrollToStart(): void {
    this.scrollBy(-Infinity);
  }

  /** Scrolls as little as shows the photo and its caption. */
  reveal(index: number): void {
    const box = boxOf(this.layout, index);
    if (!box) return;
    const above = box.top - MARGIN - this.top;
    const below = box.top + box.height + ROW_GAP - (this.top + this.#height);
    this.scrollBy(above < 0 ? above : clamp(below, 0, above));
  }

  /** Makes a change to the photos, and keeps in its place the first on screen that has an index after it. */
  holdStill(change: () => void, indexAfter: (index: number) => number): void {
    const { top } = this;
    const onScreen = this.#scrollTop > 0 ? this.boxes.filter((box) => box.top + box.height > top) : [];
    change();
    const before = onScreen.find(({ index }) => indexAfter(index) >= 0);
    const after = before && boxOf(this.layout, indexAfter(before.index));
    if (after && after.top !== before.top) this.#scrollTo(top + after.top - before.top);
  }

  /** The next reflow takes its bearings afresh. */
  forgetPlace(): void {
    this.#anchor = null;
  }

  #reflow(change: () => void): void {
    const anchor = (this.#anchor ??= this.#currentPlace());
    const widthBefore = this.#width;
    change();
    const box = anchor && boxOf(this.layout, anchor.index);
    if (box) this.#scrollTo(box.top + anchor.fraction * (box.height + ROW_GAP) - anchor.screenY);
    else if (widthBefore === 0) this.reveal(this.#activeIndex());
  }

  #currentPlace(): Anchor | null {
    const active = boxOf(this.layout, this.#activeIndex());
    if (active && this.nearness(active) === 'on-screen')
      return this.#anchorAt({ x: active.left, y: Math.max(active.top, this.top) });
    return this.#scrollTop > 0 ? this.#anchorAt({ x: 0, y: this.top + ROW_GAP }) : null;
  }

  #anchorAt(point: Point): Anchor | null {
    const box = boxNear(this.layout, point);
    if (!box) return null;
    const fraction = clamp((point.y - box.top) / (box.height + ROW_GAP), 0, 1);
    return { index: box.index, fraction, screenY: box.top + fraction * (box.height + ROW_GAP) - this.top };
  }

  #scrollTo(top: number): void {
    this.#scrollTop = clamp((top + MARGIN) / this.#scrollScale, 0, this.sheetHeight - this.#height);
    // The element can scroll that far only once it has its new height.
    void tick().then(() => this.#element?.scrollTo({ top: this.#scrollTop }));
  }
}
