import { bitmap_init } from '../../bitmap.ts';
import { default_font } from '../../canvas.ts';
import { GLYPH_STRIPS } from './glyphs.ts';

const WIDTH = 6;
const HEIGHT = 10;
const COLUMNS = 16;

function builtin_font_draw(): Map<number, number> {
  const tiles = new Map<number, number>();
  const { pixels, pitch } = bitmap_init(default_font, COLUMNS * WIDTH, 8 * HEIGHT);
  default_font.tile_width = WIDTH;
  default_font.tile_height = HEIGHT;
  for (const [characters, rows] of GLYPH_STRIPS) {
    [...characters].forEach((character, place) => {
      const tile = character.charCodeAt(0);
      const corner = (tile >> 4) * HEIGHT * pitch + (tile & 15) * WIDTH;
      rows.split('\n').forEach((row, y) => {
        for (let x = 0; x < WIDTH; x++) pixels[corner + y * pitch + x] = +(row[place * WIDTH + x] === '#');
      });
    });
  }
  return tiles;
}

/** The tile of each code point that the built-in font keeps out of order. Using it is what fills `default_font`. */
export const builtin_tiles = /* @__PURE__ */ builtin_font_draw();
