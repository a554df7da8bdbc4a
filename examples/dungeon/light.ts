import { CORE, color_make, palette_color_acquire } from 'jamcart';
import { COLOR } from './art.ts';

// Light is added up on a coarse grid. Then every pixel of the screen is swapped for its colour at that strength.

/** What each strength of light multiplies red, green and blue by: from blue gloom to the heart of a fire. */
const TINTS = [
  [0.28, 0.3, 0.44],
  [0.42, 0.47, 0.64],
  [0.68, 0.62, 0.8],
  [1.04, 0.8, 0.84],
  [1.55, 1.04, 0.82],
  [2.15, 1.42, 0.82],
  [2.9, 1.95, 0.92],
];
const BRIGHTEST = TINTS.length - 1;
const STRENGTH = 5.2; // How many tints a light adds at its centre.
const MOONLIGHT = 2.1; // The brightest tint that is still cold.
const BEAM_ROWS = 38;
const DITHER_WIDTH = 0.7; // The share of each band that is dithered into the next. The rest is clean.
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
const THRESHOLDS = Float32Array.from(BAYER, (rank) => 0.5 + ((rank + 0.5) / 16 - 0.5) * DITHER_WIDTH);

const CELL = 2; // Pixels. `light_draw` divides by it with a shift, for speed.
const COLUMNS = CORE.window.width / CELL;
const ROWS = CORE.window.height / CELL;
const grid = new Float32Array(COLUMNS * ROWS);

/** `shades[tint * 256 + color]` is how `color` looks. The shades go in the palette's free places. */
const shades = Uint8Array.from({ length: TINTS.length * 256 }, (_, place) => {
  const index = place % 256;
  if (index <= COLOR.black || index >= COLOR.flame_red) return index;
  const { r, g, b } = CORE.palette.colors[index];
  const [red, green, blue] = TINTS[Math.floor(place / 256)];
  // A bright colour gains less than a dark one, or faces and bones would burn to flat yellow.
  const lit = (value: number, gain: number): number =>
    255 * (gain < 1 ? (value / 255) * gain : 1 - (1 - value / 255) ** gain);
  const shade = color_make(lit(r, red), lit(g, green), lit(b, blue));
  return palette_color_acquire(CORE.palette, shade);
});

/** Starts a frame's lighting. `ambient` is the tint where no light reaches. */
export function light_clear(ambient: number): void {
  grid.fill(ambient);
}

/** Adds a flame's light at a place in the world. `phase` keeps flames from flickering together. */
export function light_add(x: number, y: number, radius: number, phase: number): void {
  const flicker = Math.sin(CORE.time * 7 + phase) * 0.018 + Math.sin(CORE.time * 17 + phase * 3) * 0.012;
  const reach = (radius * (1 + flicker)) / CELL;
  const center_x = (x + CORE.canvas.translate_x) / CELL;
  const center_y = (y + CORE.canvas.translate_y) / CELL;
  const strength = STRENGTH * Math.min(1, radius / 70);
  const left = Math.max(0, Math.floor(center_x - reach));
  const right = Math.min(COLUMNS, center_x + reach);
  for (let row = Math.max(0, Math.floor(center_y - reach)); row < Math.min(ROWS, center_y + reach); row++) {
    const dy = (row - center_y) * 1.15; // The floor is seen at a slant, so a pool of light is wider than it is tall.
    for (let column = left; column < right; column++) {
      const dx = column - center_x;
      const near = 1 - (dx * dx + dy * dy) / (reach * reach);
      if (near <= 0) continue;
      // A light fills a share of the headroom that is left, so that overlapping ones do not burn out.
      const cell = row * COLUMNS + column;
      grid[cell] += (near * near * strength * (BRIGHTEST - grid[cell])) / BRIGHTEST;
    }
  }
}

/** Adds a slanting shaft of moonlight, from a window at a place in the world. */
export function light_beam_add(x: number, y: number): void {
  const left = (x + CORE.canvas.translate_x) / CELL;
  const top = Math.round((y + CORE.canvas.translate_y) / CELL);
  for (let down = Math.max(0, -top); down < Math.min(BEAM_ROWS, ROWS - top); down++) {
    const from = Math.round(left + down / 2 - 3);
    for (let column = Math.max(0, from); column < Math.min(COLUMNS, from + 6 + down / 6); column++) {
      const cell = (top + down) * COLUMNS + column;
      grid[cell] += Math.max(0, MOONLIGHT - grid[cell]) * (1 - (down / BEAM_ROWS) ** 2);
    }
  }
}

/** Relights all that is on the screen. */
export function light_draw(): void {
  const { bitmap, translate_x, translate_y } = CORE.canvas;
  const { pixels, pitch, width, height } = bitmap;
  for (let y = 0; y < height; y++) {
    const cells = Math.floor(y / CELL) * COLUMNS;
    // The pattern is fixed to the world, or it would crawl when the camera moves.
    const pattern = ((y - translate_y) & 3) * 4;
    for (let x = 0; x < width; x++) {
      const tint = (grid[cells + (x >> 1)] + THRESHOLDS[pattern + ((x - translate_x) & 3)]) | 0;
      pixels[y * pitch + x] = shades[tint * 256 + pixels[y * pitch + x]];
    }
  }
}
