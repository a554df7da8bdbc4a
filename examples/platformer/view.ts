// Draws the level and everyone in it.
import {
  Bitmap,
  bitmap_load_resource,
  CORE,
  circle_draw,
  dither_set,
  rect_center_x,
  remap_make,
  remap_set,
  type SceneEntity,
  scene_entity_list,
  shade_set,
  tag_frame,
  text_draw_styled,
  tile_animate,
  tile_draw_transformed,
  tiledscene_draw,
  tiledscene_list,
  triangle_draw,
} from 'jamcart';
import { CRIMSON, FOAM, GOLD, ICE, INK, ORANGE, RED, remap_to_ramp, SLATE, VIOLET, WAX, WHITE } from './colors.ts';
import { hero } from './hero.ts';
import { particles_draw } from './particles.ts';
import { sea_draw } from './sea.ts';
import { LEDGE_FALLS } from './things.ts';
import { darkness_draw } from './weather.ts';
import { scene, world } from './world.ts';

export const wick = bitmap_load_resource(new Bitmap(), 'art/wick.aseprite');

/** Wick burns violet from a flare until the next landing. */
const SPENT = remap_make({ [CRIMSON]: SLATE, [RED]: VIOLET, [ORANGE]: ICE, [GOLD]: FOAM });
const LAMPLIGHT = remap_to_ramp([GOLD, GOLD, WAX, WAX, WAX, WAX, WAX, WHITE]);
/** How far above a beacon's foot its lamp is. */
const LAMP_HEIGHT = 60;
const BEAM_LENGTH = 400;
/** A hint shows while the hero is within this many pixels of it. */
const HINT_RANGE = 90;

/** `pose` is a tag of wick.aseprite to show, in place of the one that suits the hero's movement. */
export function view_draw(pose?: string): void {
  tiledscene_draw(world.level);
  for (const beacon of scene_entity_list(scene, 'beacon')) if (world.done.has(beacon.item)) beam_draw(beacon);
  for (const thing of scene_entity_list(scene, ['lantern', 'beacon', 'platform'])) thing_draw(thing);
  darkness_draw();
  hints_draw();
  // These come after the darkness, so that no danger is ever hidden by it.
  for (const thing of scene_entity_list(scene, ['spark', 'jelly', 'danger'])) thing_draw(thing);
  hero_draw(pose ?? hero_pose());
  sea_draw();
  particles_draw();
}

/** The map's text objects type themselves out as the hero comes near. */
function hints_draw(): void {
  for (const { rect, text } of tiledscene_list(world.level, 'hint')) {
    const x = rect_center_x(rect);
    const reveal = Math.max(HINT_RANGE - Math.abs(rect_center_x(hero.body.box) - x), 0) * 2;
    text_draw_styled(text, x, rect.min_y, WHITE, { outline: INK, align: 'center', reveal });
  }
}

function hero_pose(): string {
  if (hero.grounded) return hero.vx === 0 ? 'idle' : 'run';
  return hero.vy < 0 ? 'jump' : 'fall';
}

function hero_draw(pose: string): void {
  const { box } = hero.body;
  remap_set(hero.can_flare || pose === 'hurt' ? null : SPENT);
  sprite_draw(wick, tag_frame(wick, pose), rect_center_x(box), box.max_y + 1, hero.facing, hero.stretch);
  remap_set(null);
}

function thing_draw({ item, box, type, timer, facing }: SceneEntity): void {
  const { tileset, index } = item.tile;
  if (!tileset) return;
  // In the tileset, a light's lit tile is the one after it.
  let tile = tile_animate(tileset, world.done.has(item) ? index + 1 : index, CORE.time + item.id / 10);
  let x = rect_center_x(box);
  let y = box.max_y;
  let stretch = 0;
  if (type === 'spark') y += Math.round(Math.sin(CORE.time * 4 + x / 16) * 1.5);
  if (type === 'crab' || type === 'lantern' || type === 'beacon') y += 1;
  if (type === 'jelly' && timer > 0) stretch = -0.5 * Math.cos(timer / 2) * Math.max(1 - timer / 30, 0);
  if (type === 'ledge' && timer > 0) {
    tile = index + (timer < LEDGE_FALLS / 2 ? 1 : 2);
    if (timer < LEDGE_FALLS) x += timer & 2 ? 1 : -1;
    else dither_set(0.25); // A ghost shows where it will be back.
  }
  sprite_draw(tileset, tile, x, y, type === 'gull' ? facing : 1, stretch);
  dither_set(1);
}

/** Draws a tile with the middle of its bottom edge at `x`, `y`. */
function sprite_draw(sheet: Bitmap, tile: number, x: number, y: number, facing: number, stretch: number): void {
  tile_draw_transformed(
    sheet,
    tile,
    x,
    y,
    sheet.tile_width / 2,
    sheet.tile_height,
    0,
    facing * (1 - stretch),
    1 + stretch,
  );
}

/** Two wedges of light that sway about the lamp, each with a softer, wider one around it. */
function beam_draw({ box }: SceneEntity): void {
  const x = rect_center_x(box);
  const y = box.max_y - LAMP_HEIGHT;
  const angle = Math.sin(CORE.time * 0.8) * 0.3;
  shade_set(LAMPLIGHT);
  for (const spread of [0.2, 0.12, 0.05]) {
    dither_set(0.05 / spread);
    for (const reach of [-BEAM_LENGTH, BEAM_LENGTH]) {
      triangle_draw(x, y, x + reach, y + reach * (angle - spread), x + reach, y + reach * (angle + spread), GOLD);
    }
    circle_draw(x, y, spread * 130, GOLD);
  }
  shade_set(null);
}
