import { circle_draw, dither_set, lerp, line_draw } from 'jamcart';
import { outlined, painted } from './bake.ts';
import { BRONZE, GOLD, INK, UMBER, WAX, WHITE } from './colors.ts';

const LETTER_RADIUS = 7;
/** The letters, as the paths of a round brush: x, y, x, y, and so on. */
const LETTERS = [
  [10, 14, 20, 52, 34, 28, 48, 52, 58, 14],
  [82, 20, 82, 52],
  [133, 18, 126, 14, 117, 14, 109, 20, 105, 33, 109, 46, 117, 52, 126, 52, 133, 48],
  [155, 14, 155, 52],
  [181, 14, 159, 34],
  [166, 30, 183, 52],
];
/** Runs of wax: x, top and bottom. */
const DRIPS = [
  [5, 16, 32],
  [18, 54, 68],
  [34, 32, 47],
  [50, 54, 64],
  [64, 16, 27],
  [79, 54, 66],
  [86, 54, 61],
  [115, 54, 70],
  [134, 20, 31],
  [128, 54, 62],
  [153, 54, 65],
  [185, 16, 28],
  [185, 54, 69],
];
/** The I is the candle, and this is the tip of its wick. */
export const LOGO_WICK = { x: 83, y: 9 };

function stroke_draw(path: number[], radius: number, dx: number, dy: number, color: number): void {
  for (let i = 2; i < path.length; i += 2) {
    for (let along = 0; along <= 1; along += 1 / 64) {
      const x = lerp(path[i - 2], path[i], along);
      const y = lerp(path[i - 1], path[i + 1], along);
      circle_draw(x + dx, y + dy, radius, color);
    }
  }
}

/** One coat of paint over all the wax. Thinner coats, moved toward the light, make it round. */
function coat_draw(thinner: number, dx: number, dy: number, color: number): void {
  for (const path of LETTERS) stroke_draw(path, LETTER_RADIUS - thinner, dx, dy, color);
  if (thinner > 2) return;
  for (const [x, top, bottom] of DRIPS) {
    stroke_draw([x, top, x, bottom], Math.max(2 - thinner, 0), dx / 2, dy, color);
    circle_draw(x + dx / 2, bottom + dy, 3 - thinner, color);
  }
}

export const LOGO = outlined(
  painted(194, 78, () => {
    coat_draw(0, 1, 3, UMBER);
    coat_draw(0, 0, 1, BRONZE);
    coat_draw(1, 0, 0, WAX);
    dither_set(0.5);
    coat_draw(2, 0, -1, WHITE);
    dither_set(1);
    coat_draw(3, -1, -2, WHITE);
    stroke_draw([79, 16, 85, 16], 1, 0, 0, GOLD);
    line_draw(82, 10, 82, 16, INK);
  }),
);
