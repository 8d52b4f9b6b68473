import { clamp, type Point } from './geometry';
import type { Viewport } from './viewport.svelte';

/** What a press becomes once the pointer moves. Points are in the window's coordinates. */
export interface Gesture {
  move(point: Point): void;
  finish(): void;
  cancel(): void;
  /** Whether the grid should scroll when the pointer is at its top or bottom edge but beside it. */
  readonly scrollsFromOutside: boolean;
}

const DRAG_THRESHOLD = 5;
const EDGE = 48;
/** Pixels a millisecond, with the pointer right on the edge. */
const EDGE_SPEED = 0.9;

/** Signed pixels a millisecond: gentle on entering the edge, and much faster beyond it. */
export function autoScrollSpeed(y: number, top: number, bottom: number): number {
  const depth = y < top + EDGE ? y - top - EDGE : Math.max(0, y - bottom + EDGE);
  const strength = clamp(depth / EDGE, -3, 3);
  return strength * Math.abs(strength) * EDGE_SPEED;
}

/** Follows one press to its end: a click, or a gesture with auto-scroll that Esc cancels. */
export function followPress(
  press: PointerEvent,
  viewport: Viewport,
  handlers: { click(): void; begin(): Gesture },
): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let point: Point = { x: press.clientX, y: press.clientY };
  let gesture: Gesture | null = null;
  let frame = 0;
  let lastFrameTime: number | null = null;

  const onFrame = (time: number): void => {
    const { left, right, top, bottom } = viewport.bounds();
    const applies = gesture?.scrollsFromOutside || (point.x >= left && point.x <= right);
    const distance = autoScrollSpeed(point.y, top, bottom) * Math.min(50, time - (lastFrameTime ?? time));
    if (applies && distance !== 0) viewport.scrollBy(distance);
    // On every frame, as the wheel can also move photos under a still pointer.
    gesture?.move(point);
    lastFrameTime = time;
    frame = requestAnimationFrame(onFrame);
  };
  const stop = (): void => {
    listening.abort();
    cancelAnimationFrame(frame);
  };
  const cancel = (): void => {
    stop();
    gesture?.cancel();
  };
  const onMove = (event: PointerEvent): void => {
    point = { x: event.clientX, y: event.clientY };
    if (gesture || Math.hypot(point.x - press.clientX, point.y - press.clientY) < DRAG_THRESHOLD) return;
    gesture = handlers.begin();
    gesture.move(point);
    frame = requestAnimationFrame(onFrame);
  };
  const onRelease = (event: PointerEvent): void => {
    stop();
    if (!gesture) return handlers.click();
    gesture.move({ x: event.clientX, y: event.clientY });
    gesture.finish();
  };
  const onKey = (event: KeyboardEvent): void => {
    if (!gesture) return;
    // No shortcut may change the photos that are in hand.
    event.stopPropagation();
    event.preventDefault();
    if (event.key === 'Escape') cancel();
  };

  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', onRelease, options);
  window.addEventListener('pointercancel', cancel, options);
  window.addEventListener('keydown', onKey, options);
  window.addEventListener('blur', cancel, { signal: listening.signal });
}
