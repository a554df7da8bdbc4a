import { clamp } from './scalar.ts';

/** A rectangle. `max_x` and `max_y` are just outside it. */
export interface Rect {
  min_x: number;
  min_y: number;
  max_x: number;
  max_y: number;
}

/** The left edge, as a bit of a tile's or entity's `flags`, or of `frame_draw`'s edges. */
export const Edge_Left = 1;
/** The top edge. Alone, it makes a one-way platform. */
export const Edge_Top = 2;
/** The right edge. */
export const Edge_Right = 4;
/** The bottom edge. */
export const Edge_Bottom = 8;
/** All four edges. */
export const Edge_All = 15;

/** A rectangle from its corners. */
export function rect_make(min_x: number, min_y: number, max_x: number, max_y: number): Rect {
  return { min_x, min_y, max_x, max_y };
}

/** A rectangle from its top left corner and its size. */
export function rect_make_size(x: number, y: number, width: number, height: number): Rect {
  return rect_make(x, y, x + width, y + height);
}

/** A rectangle of exactly that size around `x`, `y`. An odd pixel goes to the right and below. */
export function rect_make_centered(x: number, y: number, width: number, height: number): Rect {
  return rect_make_size(x - Math.floor(width / 2), y - Math.floor(height / 2), width, height);
}

/** The width of `rect`. */
export function rect_width(rect: Readonly<Rect>): number {
  return rect.max_x - rect.min_x;
}

/** The height of `rect`. */
export function rect_height(rect: Readonly<Rect>): number {
  return rect.max_y - rect.min_y;
}

/** The x of the middle of `rect`. */
export function rect_center_x(rect: Readonly<Rect>): number {
  return (rect.min_x + rect.max_x) / 2;
}

/** The y of the middle of `rect`. */
export function rect_center_y(rect: Readonly<Rect>): number {
  return (rect.min_y + rect.max_y) / 2;
}

/** A new rectangle: the part of `rect` inside `clip`. It is empty where they do not overlap. */
export function rect_clip(rect: Readonly<Rect>, clip: Readonly<Rect>): Rect {
  const min_x = clamp(rect.min_x, clip.min_x, clip.max_x);
  const min_y = clamp(rect.min_y, clip.min_y, clip.max_y);
  return rect_make(min_x, min_y, clamp(rect.max_x, min_x, clip.max_x), clamp(rect.max_y, min_y, clip.max_y));
}

/** Whether the point is inside `rect`. */
export function rect_contains_point(rect: Readonly<Rect>, x: number, y: number): boolean {
  return x >= rect.min_x && x < rect.max_x && y >= rect.min_y && y < rect.max_y;
}

/** Whether two rectangles share any area. Touching is not overlapping. */
export function rect_overlaps(a: Readonly<Rect>, b: Readonly<Rect>): boolean {
  return (
    Math.max(a.min_x, b.min_x) < Math.min(a.max_x, b.max_x) && Math.max(a.min_y, b.min_y) < Math.min(a.max_y, b.max_y)
  );
}

/** Sets the corners of `rect`, so that a hot path can reuse one. */
export function rect_set(rect: Rect, min_x: number, min_y: number, max_x: number, max_y: number): Rect {
  rect.min_x = min_x;
  rect.min_y = min_y;
  rect.max_x = max_x;
  rect.max_y = max_y;
  return rect;
}
