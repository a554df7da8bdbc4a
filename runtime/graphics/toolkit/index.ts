export * from './bitmaps/from_text.ts';
export * from './bitmaps/nine_slice.ts';
export * from './bitmaps/textured_line.ts';
export * from './bitmaps/textured_triangle.ts';
export * from './bitmaps/transformed.ts';
export * from './bitmaps/whole.ts';
export * from './effects/dither.ts';
export { type Remap, remap_make, remap_set, shade_set } from './effects/remap.ts';
export * from './effects/screen.ts';
export * from './effects/tint.ts';
export * from './shapes/ellipse.ts';
export * from './shapes/flood.ts';
export { line_draw, line_draw_push } from './shapes/line.ts';
export { pixel_draw, pixel_draw_push, pixel_get } from './shapes/pixel.ts';
export * from './shapes/polygon.ts';
export * from './shapes/rect.ts';
export {
  triangle_draw,
  triangle_draw_push,
  triangle_outline_draw,
  triangle_outline_draw_push,
} from './shapes/triangle.ts';
export * from './state.ts';
export * from './text/attr.ts';
export * from './text/plain.ts';
export * from './text/proportional.ts';
export type { TextStyle } from './text/style.ts';
export * from './text/styled.ts';
