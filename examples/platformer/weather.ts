// The map's `weather` property: 'fair', 'dark' or 'storm'.
import {
  Bitmap,
  bitmap_clear,
  bitmap_draw,
  bitmap_init,
  CORE,
  canvas_target,
  circle_draw,
  color_from_hex,
  dither_set,
  line_draw,
  type Rect,
  rect_center_x,
  remap_make_tint,
  scene_entity_list,
  screen_flash,
  shade_set,
  sound_play,
} from 'jamcart';
import { INK, MIST, STEEL } from './colors.ts';
import { hero } from './hero.ts';
import { sounds } from './sounds.ts';
import { scene, world } from './world.ts';

const HERO_LIGHT = 66;
const LANTERN_LIGHT = 54;
const JELLY_LIGHT = 26;
const RAINDROPS = 70;
/** Frames between flashes of lightning. */
const LIGHTNING_EVERY = 560;

const SHADOW = remap_make_tint(color_from_hex(0x0c0c24), 0.5);
const darkness = bitmap_init(new Bitmap(), CORE.window.width, CORE.window.height);

/** Darkens all that is drawn so far, but for a pool around each light. */
export function darkness_draw(): void {
  if (world.level.properties.weather !== 'dark') return;
  const { translate_x, translate_y } = CORE.canvas;
  const light_cut = (box: Readonly<Rect>, y: number, radius: number): void => {
    const flicker = Math.sin(CORE.time * 7) + Math.sin(CORE.time * 11);
    for (const ring of [0, 1, 2]) {
      dither_set(1 / 2 ** ring);
      circle_draw(rect_center_x(box) + translate_x, y + translate_y, radius + flicker + ring * 6, 0);
    }
    dither_set(1);
  };

  bitmap_clear(darkness, INK);
  canvas_target(darkness);
  light_cut(hero.body.box, hero.body.box.min_y, HERO_LIGHT);
  for (const { box } of scene_entity_list(scene, 'jelly')) light_cut(box, box.min_y + 6, JELLY_LIGHT);
  for (const { box, item, type } of scene_entity_list(scene, ['lantern', 'beacon'])) {
    if (world.done.has(item)) light_cut(box, box.max_y - 27, type === 'beacon' ? CORE.window.width : LANTERN_LIGHT);
  }
  canvas_target(null);

  shade_set(SHADOW);
  bitmap_draw(darkness, -translate_x, -translate_y);
  shade_set(null);
}

export function storm_step(): void {
  if (world.level.properties.weather !== 'storm' || CORE.frame % LIGHTNING_EVERY !== 0) return;
  screen_flash(0.25, CORE.palette.colors[MIST]);
  sound_play(sounds.thunder);
}

/** Each drop's place follows from its number and the time, so rain needs no list. Draw it with no camera. */
export function rain_draw(): void {
  if (world.level.properties.weather !== 'storm') return;
  const { width, height } = CORE.window;
  for (let drop = 0; drop < RAINDROPS; drop++) {
    const near = drop % 3 === 0;
    const fallen = drop * drop * 37 + CORE.frame * (near ? 6 : 4);
    const x = width - ((drop * 131 + fallen / 3) % width);
    const y = fallen % height;
    line_draw(x, y, x + (near ? 2 : 1), y - (near ? 6 : 3), near ? MIST : STEEL);
  }
}
