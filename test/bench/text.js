// Text against plain blits of the same size, and what the rest of the drawing toolkit costs a frame.
import * as jam from '../../dist/jamcart.js';
import { best_times } from './support/measure.js';
import { figure, table_row, table_start } from './support/table.js';

const { canvas } = jam.CORE;
const builtin = canvas.font;
const noise = (width, height) =>
  jam.bitmap_init(
    new jam.Bitmap(),
    width,
    height,
    new Uint8Array(width * height).map((_, at) => (at * 7) % 5),
  );

/** A screen full of text with no spaces, and the same number of blits in the same places. */
function text_row(name, font, letters) {
  const { tile_width, tile_height } = font;
  const glyph = noise(tile_width, tile_height);
  const columns = Math.floor(320 / tile_width);
  const rows = Math.floor(200 / tile_height);
  const line = [...letters.repeat(columns)].slice(0, columns).join('');
  canvas.font = font;
  const [text, blits] = best_times(
    [
      () => {
        for (let y = 0; y < rows; y++) jam.text_draw(line, 0, y * tile_height, 2);
      },
      () => {
        for (let y = 0; y < rows; y++) {
          for (let x = 0; x < columns; x++) jam.bitmap_draw(glyph, x * tile_width, y * tile_height);
        }
      },
    ],
    1500,
    5,
  );
  const each = (time) => figure((time * 1e6) / (columns * rows), 1);
  table_row(name, each(text), each(blits), figure(text / blits, 2));
}

table_start('Font', 'ns a glyph', 'ns a plain blit', 'Ratio (at most 1.5)');
text_row('Built in, 6 x 10', builtin, 'TheQuickBrownFox');
text_row('Built in, all accented', builtin, 'àéîõüÇÑ');
text_row("A cart's own, 8 x 8", Object.assign(noise(128, 64), { tile_width: 8, tile_height: 8 }), 'TheQuickBrownFox');
canvas.font = builtin;

const texture = noise(256, 256);
const darkness = noise(320, 200);
const sprite = noise(16, 16);
const screen_rect = jam.rect_make(0, 0, 320, 200);
const darker = jam.remap_make({ 2: 1 });
const speech = 'The quick brown fox jumps over the lazy dog. '.repeat(4);
const style = { wrap: 300, outline: 1, shadow: 1 };
const times = (count, draw) => () => {
  for (let i = 0; i < count; i++) draw(i);
};
const shaded = (draw) => () => {
  jam.shade_set(darker);
  jam.dither_set(0.5);
  draw();
  jam.dither_set(1);
  jam.shade_set(null);
};
const FRAMES = {
  'Mode 7 floor, whole screen': times(200, (y) => jam.line_draw_textured(texture, 0, y, 319, y, -y, y / 3, 400, y * 2)),
  'Raycaster walls, whole screen': times(320, (x) => jam.line_draw_textured(texture, x, 0, x, 199, x, 0, x, 256)),
  'Dithered shade, whole screen': shaded(() => jam.rect_draw(screen_rect, 1)),
  'Dithered shade from a bitmap, whole screen': shaded(() => jam.bitmap_draw(darkness, 0, 0)),
  'Nine-slice panel, whole screen': () => jam.nine_slice_draw(sprite, screen_rect, 4),
  'Flood fill, whole screen': () => {
    jam.canvas_clear(1);
    jam.flood_fill(9, 9, 2);
  },
  '100 turned 16 x 16 sprites': times(100, (i) => jam.bitmap_draw_transformed(sprite, 10 + i * 3, 10 + i, 8, 8, i)),
  '100 circles of radius 10': times(100, (i) => jam.circle_draw(10 + i * 3, 10 + i, 10, 2)),
  '180 characters, wrapped, outlined and shadowed': () => jam.text_draw_styled(speech, 10, 10, 2, style),
  'A line a billion pixels long': () => jam.line_draw(-5e8, -3e8, 5e8, 3e8, 2),
  'A circle a billion pixels across': () => jam.circle_outline_draw(160, 5e8, 5e8, 2),
};

table_start('Drawing at 320 x 200', 'µs');
const results = best_times(Object.values(FRAMES), 4000, 5);
for (const [n, name] of Object.keys(FRAMES).entries()) table_row(name, figure(results[n] * 1000, 1));
