import { clamp, type Point } from '../grid/geometry';

export interface Size {
  width: number;
  height: number;
}

/** A scale of 1 fits the frame. `x` and `y` lead from the frame's middle to the picture's. */
export interface Zoom extends Point {
  scale: number;
}

export const FIT: Zoom = { scale: 1, x: 0, y: 0 };

export function fittedSize(aspect: number, frame: Size): Size {
  const width = Math.min(frame.width, frame.height * aspect);
  return { width, height: width / aspect };
}

/** Leaves no gap at an edge that the picture could cover, and centres it along a side that it cannot. */
export function confine({ scale, x, y }: Zoom, fitted: Size, frame: Size): Zoom {
  const within = (offset: number, side: keyof Size): number => {
    const slack = (fitted[side] * scale - frame[side]) / 2;
    return slack > 0 ? clamp(offset, -slack, slack) : 0;
  };
  return { scale, x: within(x, 'width'), y: within(y, 'height') };
}

/** Keeps the detail that is under `point`, which is measured from the frame's middle, in its place. */
export function zoomAbout(zoom: Zoom, scale: number, point: Point): Zoom {
  const growth = scale / zoom.scale;
  return { scale, x: point.x + (zoom.x - point.x) * growth, y: point.y + (zoom.y - point.y) * growth };
}
