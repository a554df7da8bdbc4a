import {
  Bitmap,
  bitmap_copy,
  bitmap_draw,
  CORE,
  camera_x,
  camera_y,
  canvas_clear,
  canvas_target,
  circle_draw,
  circle_outline_draw,
  dither_set,
  Edge_All,
  Edge_Left,
  Edge_Top,
  ellipse_draw,
  frame_draw,
  line_draw,
  pixel_draw,
  Random,
  type Rect,
  type Remap,
  rand_init,
  rand_ir,
  rect_draw,
  rect_make,
  rect_make_size,
  shade_set,
  triangle_draw,
} from 'jamcart';
import { ARENA, CENTER_X, CENTER_Y, ruins, TURN, YARD } from './arena.ts';
import { painted } from './art/bake.ts';
import { DARKER, GROUT, INK, MOSS, SLATE, STEEL, STONE, STONE_EDGE, SUNLIT } from './art/colors.ts';

const SUN_RADIUS = 92;
const SUN_RAYS = 16;

// A stream of its own, so that the yard is the same in every game.
const random = rand_init(new Random(), 1847);
const roll = (min: number, max: number): number => rand_ir(random, min, max);

/** Lays rows of stones of uneven lengths over `area`. */
function stones_draw(area: Rect, height: number, face: number): void {
  rect_draw(area, GROUT);
  for (let y = area.min_y; y < area.max_y; y += height) {
    for (let x = area.min_x; x < area.max_x; ) {
      const width = Math.min(roll(height, height * 2), area.max_x - x);
      const color = roll(0, 3) ? face : face - 1;
      const stone = rect_make_size(x, y, width - 1, height - 1);
      frame_draw(stone, color + 1, Edge_Top | Edge_Left, color);
      pixel_draw(x, y, GROUT);
      pixel_draw(x + width - 2, y + height - 2, GROUT);
      for (let pit = 0; pit < 4; pit++) pixel_draw(x + roll(1, width), y + roll(1, height), color - 1);
      x += width;
    }
  }
}

/** The mosaic of the sun in the middle of the yard. */
function sun_draw(): void {
  const x = (turns: number, radius: number): number => CENTER_X + Math.cos(turns * TURN) * radius;
  const y = (turns: number, radius: number): number => CENTER_Y + Math.sin(turns * TURN) * radius;
  const disc_draw = (radius: number, color: number): void => {
    circle_draw(CENTER_X, CENTER_Y, radius + 1, GROUT);
    circle_draw(CENTER_X, CENTER_Y, radius, color);
    circle_outline_draw(CENTER_X, CENTER_Y, radius, color + 1);
  };
  disc_draw(SUN_RADIUS, STONE);
  for (let at = 0; at < 1; at += 1 / 32) line_draw(CENTER_X, CENTER_Y, x(at, SUN_RADIUS), y(at, SUN_RADIUS), GROUT);
  disc_draw(SUN_RADIUS - 12, SLATE);
  for (let ray = 0; ray < SUN_RAYS; ray++) {
    const at = ray / SUN_RAYS;
    const tip = ray % 2 ? 58 : 78;
    for (const side of [-1, 1]) {
      const base = at + side / SUN_RAYS / 2;
      const color = side < 0 ? STONE : STONE_EDGE;
      triangle_draw(x(at, tip), y(at, tip), x(base, 30), y(base, 30), x(at, 28), y(at, 28), color);
    }
  }
  disc_draw(29, STONE);
  disc_draw(20, SLATE);
}

/** Cracks, moss and grass. */
function weather_draw(): void {
  for (let patch = 0; patch < 260; patch++) {
    let x = roll(0, ARENA.max_x);
    let y = roll(0, ARENA.max_y);
    for (let bend = 0; bend < 5; bend++) {
      const to_x = x + roll(-5, 7);
      const to_y = y + roll(-2, 6);
      line_draw(x, y, to_x, to_y, GROUT);
      x = to_x;
      y = to_y;
      if (patch % 2) continue;
      dither_set(roll(3, 9) / 16);
      circle_draw(x + roll(-6, 6), y + roll(-4, 4), roll(2, 6), MOSS);
      dither_set(1);
      line_draw(x, y, x + roll(-2, 2), y - 3, MOSS);
    }
  }
}

const UNSCARRED = painted(ARENA.max_x, ARENA.max_y, () => {
  canvas_clear(INK);
  stones_draw(ARENA, 14, STONE_EDGE);
  stones_draw(rect_make(YARD.min_x, YARD.min_y - 28, YARD.max_x, YARD.min_y), 7, SLATE);
  stones_draw(YARD, 18, STONE);
  frame_draw(rect_make(YARD.min_x - 1, YARD.min_y - 29, YARD.max_x + 1, YARD.max_y + 1), STEEL, Edge_All, 0);
  sun_draw();
  weather_draw();
  shade_set(DARKER);
  rect_draw(rect_make(YARD.min_x, YARD.min_y, YARD.max_x, YARD.min_y + 6), INK);
  rect_draw(rect_make(YARD.min_x, YARD.min_y, YARD.min_x + 5, YARD.max_y), INK);
  for (const { box } of ruins) ellipse_draw(rect_make(box.min_x - 5, box.min_y + 4, box.max_x + 9, box.max_y + 6), INK);
});

/** One bitmap as large as the arena. Scars are drawn into it, so they stay all night at no cost. */
const floor = new Bitmap();

export function floor_reset(): void {
  bitmap_copy(floor, UNSCARRED);
}

/** Recolours a ragged patch of the floor for good. */
export function floor_scar(x: number, y: number, radius: number, remap: Remap): void {
  canvas_target(floor);
  shade_set(remap);
  circle_draw(x, y, radius * 0.6, INK);
  dither_set(0.5);
  circle_draw(x, y, radius, INK);
  dither_set(1);
  for (let streak = 0; streak < radius; streak++) {
    line_draw(x, y, x + (Math.random() - 0.5) * radius * 3, y + (Math.random() - 0.5) * radius * 3, INK);
  }
  shade_set(null);
  canvas_target(null);
}

export function floor_draw(): void {
  bitmap_draw(floor, 0, 0);
}

/** Morning light, fanning out from beyond the top right corner of the screen. */
export function sunbeams_draw(): void {
  const [x, y] = [camera_x() + 280, camera_y() - 220];
  shade_set(SUNLIT);
  for (let beam = 0; beam < 7; beam++) {
    const from = 1.7 + beam * 0.19 + Math.sin(CORE.frame / 90 + beam * 2) * 0.02;
    const to = from + 0.07 + (beam % 3) * 0.015;
    const [from_x, from_y] = [x + Math.cos(from) * 700, y + Math.sin(from) * 700];
    triangle_draw(x, y, from_x, from_y, x + Math.cos(to) * 700, y + Math.sin(to) * 700, INK);
  }
  shade_set(null);
}
