export { line_draw, line_draw_push } from './shapes/line.ts';
export { pixel_draw, pixel_draw_push, pixel_get } from './shapes/pixel.ts';
export * from './shapes/rect.ts';
export * from './text/plain.ts';
