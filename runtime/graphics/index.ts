export { Bitmap, bitmap_init } from './bitmap.ts';
export * from './camera.ts';
export {
  type Canvas,
  clip_reset,
  clip_set,
  DrawFlags_FlipD,
  DrawFlags_FlipH,
  DrawFlags_FlipV,
  DrawFlags_Mask,
} from './canvas.ts';
export * from './color.ts';
export { callback_draw_push } from './drawlist.ts';
export { canvas_clear } from './fill.ts';
export * from './images/index.ts';
export { bitmap_draw, bitmap_draw_push } from './sprites.ts';
export * from './tilemap.ts';
export { tilemap_draw, tilemap_draw_push } from './tilemap_draw.ts';
export { tile_animate, tile_draw, tile_draw_push, tile_get } from './tiles.ts';
export * from './toolkit/index.ts';
