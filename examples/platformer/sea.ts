// The water: the map's "sea" rectangle. With a `tide` property it rises, in pixels a second, up to `high_water`.
import {
  Bitmap,
  bitmap_copy,
  bitmap_draw,
  CORE,
  camera_reset,
  canvas_restore,
  canvas_save,
  line_draw,
  pixel_draw,
  rect_make,
  remap_set,
} from 'jamcart';
import { AQUA, DEEP, FOAM, LAGOON, NIGHT, remap_to_ramp, TEAL, WHITE } from './colors.ts';
import { hero } from './hero.ts';
import { item_named, world } from './world.ts';

/** A tide starts this far below the checkpoint. */
const HEAD_START = 56;
/** Each frame it also makes up this much of any greater lead, so that it is never long out of sight. */
const CATCH_UP = 0.03;
/** Seconds that it waits at the start of each attempt. */
const TIDE_DELAY = 3;

const SUNLIT = remap_to_ramp([DEEP, DEEP, TEAL, TEAL, LAGOON, LAGOON, LAGOON, AQUA]);
const GLOOMY = remap_to_ramp([NIGHT, DEEP, TEAL, TEAL, LAGOON, LAGOON, AQUA, FOAM]);

export const sea = { y: 0 };

export function sea_restart(): void {
  const { rect, properties } = item_named(world.level, 'sea');
  sea.y = properties.tide ? Math.min(rect.min_y, hero.footing + HEAD_START) : rect.min_y;
}

export function sea_step(): void {
  const { tide, high_water = 0 } = item_named(world.level, 'sea').properties;
  if (!tide || world.time < TIDE_DELAY) return;
  const lag = Math.max(sea.y - hero.footing - HEAD_START, 0);
  sea.y = Math.max(sea.y - tide * CORE.time_delta - lag * CATCH_UP, high_water);
}

const picture = new Bitmap();

/** The water mirrors what is on the screen already, so draw it after that. */
export function sea_draw(): void {
  const { width, height } = CORE.window;
  const left = -CORE.canvas.translate_x;
  const surface = Math.floor(sea.y) + CORE.canvas.translate_y;
  bitmap_copy(picture, CORE.canvas.bitmap);
  canvas_save();
  camera_reset();

  remap_set(world.level.properties.weather === 'fair' ? SUNLIT : GLOOMY);
  for (let y = Math.max(surface, 0); y < height; y++) {
    const depth = y - surface;
    // Two rows of the picture for each of the water: a squashed reflection has room for more.
    const mirrored = Math.max(surface - 1 - depth * 2, 0);
    const row = rect_make(0, mirrored, width, mirrored + 1);
    const ripple = Math.round(Math.sin(depth * 0.9 - CORE.time * 3) * Math.min(1 + depth / 10, 3));
    bitmap_draw(picture, 0, y, 0, 0, row); // Fills the gap that the ripple leaves at one end.
    bitmap_draw(picture, ripple, y, 0, 0, row);
  }
  remap_set(null);

  for (let x = 0; x < width; x++) {
    const swell = Math.sin((left + x) / 9 + CORE.time * 2.4) + Math.sin((left + x) / 23 - CORE.time * 1.3);
    const crest = surface - Math.round(1.5 + swell * 0.8);
    line_draw(x, crest, x, surface, AQUA);
    pixel_draw(x, crest, swell > 0.3 ? WHITE : FOAM);
  }
  canvas_restore();
}
