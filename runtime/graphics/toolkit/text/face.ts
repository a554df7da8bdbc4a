import type { Bitmap } from '../../bitmap.ts';
import { canvas, default_font } from '../../canvas.ts';
import { builtin_tiles } from './builtin_font.ts';

/** The tile of a character that the font lacks. */
export const MISSING = -1;

/** Where the ink of each tile of a proportional font is, and how far it moves the pen. */
export interface Spacing {
  lefts: Int32Array;
  widths: Int32Array;
  advances: Int32Array;
}

export const spacings = /* @__PURE__ */ new WeakMap<Bitmap, Spacing>();

/** A font, measured. Carts may change a font at any time, so every text call measures it again. */
class Face {
  bitmap = default_font;
  width = 0;
  height = 0;
  columns = 0;
  count = 0;
  builtin = false;
  spacing: Spacing | undefined = undefined;
}

/** The font that `face_select` chose. */
export const face = /* @__PURE__ */ new Face();

export function face_select(font = canvas.font): void {
  face.bitmap = font;
  face.width = font.tile_width | 0;
  face.height = font.tile_height | 0;
  if (face.width <= 0 || face.height <= 0) {
    throw new Error('This font has no glyphs: set its tile_width and tile_height, or use font_load_resource.');
  }
  face.columns = (font.width / face.width) | 0;
  face.count = face.columns * ((font.height / face.height) | 0);
  face.builtin = font.pixels === default_font.pixels;
  face.spacing = spacings.get(font);
}

/** The tile that shows a code point, or `MISSING`. */
export function glyph_tile(code: number): number {
  if (face.builtin && (code < 32 || code > 126)) return builtin_tiles.get(code) ?? MISSING;
  return code < face.count ? code : MISSING;
}

/** How far a tile moves the pen. */
export function glyph_advance(tile: number): number {
  return face.spacing && tile !== MISSING ? face.spacing.advances[tile] : face.width;
}

/** The width of `text` from index `from` up to `to`. */
export function run_width(text: string, from: number, to: number): number {
  let width = 0;
  for (let i = from; i < to; i++) {
    const code = text.codePointAt(i) as number;
    if (code > 0xffff) i++;
    width += glyph_advance(glyph_tile(code));
  }
  return width;
}

/** Where the line that holds index `from` ends. */
export function line_end(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

const UNTIDY = /[\u0300-\u036f]|\r|\ufe0f|\ufeff/;
const INVISIBLE = /\r(?=\n)|\ufe0f|\ufeff/g;

/** `text` with one code point for each glyph: accents joined to their letters, and what takes no room left out. */
export function text_tidy(text: string | number): string {
  const string = typeof text === 'string' ? text : `${text}`;
  return UNTIDY.test(string) ? string.normalize().replace(INVISIBLE, '') : string;
}
