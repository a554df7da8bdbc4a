export * from './random.ts';
export {
  Edge_All,
  Edge_Bottom,
  Edge_Left,
  Edge_Right,
  Edge_Top,
  type Rect,
  rect_center_x,
  rect_center_y,
  rect_clip,
  rect_contains_point,
  rect_height,
  rect_make,
  rect_make_centered,
  rect_make_size,
  rect_overlaps,
  rect_width,
} from './rect.ts';
export * from './scalar.ts';
