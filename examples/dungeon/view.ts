import {
  CORE,
  callback_draw_push,
  camera_x,
  camera_y,
  canvas_clear,
  rect_make_centered,
  rect_overlaps,
  type SceneEntity,
  scene_entity_is,
  scene_entity_list_in,
  type TiledItem,
  tile_class,
  tiledscene_draw,
  tiledscene_find,
} from 'jamcart';
import { COLOR, SPRITE, sprite_push, Z } from './art.ts';
import { burst, particles_push } from './effects.ts';
import { hero, hero_push } from './hero.ts';
import { lantern_push } from './lantern.ts';
import { light_add, light_beam_add, light_clear, light_draw } from './light.ts';
import { monster_push } from './monster_view.ts';
import { shadows_draw } from './shadows.ts';
import { sword_push } from './sword.ts';
import { level, room, scene, title_room, x_of } from './world.ts';

const MARGIN = 100; // Things this far off the screen can still light it.

const decor = (tiledscene_find(level, 'decor') as TiledItem).tilemap;
const windows = decor.tiles.flatMap((tile, i) =>
  tile_class(tile) === 'window' ? { x: (i % decor.width) * 16 + 8, y: Math.floor(i / decor.width) * 16 } : [],
);

/** Pushes the world under the camera: floor, shadows, things by the y of their feet, then light over them all. */
export function view_push(ambient: number, with_hero: boolean): void {
  const { width, height } = CORE.window;
  const near = rect_make_centered(camera_x(), camera_y(), width + MARGIN * 2, height + MARGIN * 2);
  const bounds = with_hero ? near : title_room.rect;
  const things = scene_entity_list_in(scene, bounds);
  canvas_clear(COLOR.black);
  tiledscene_draw(level);
  shadows_draw(with_hero ? things.filter(({ box }) => rect_overlaps(box, room.rect)) : things, with_hero ? hero : null);
  light_clear(ambient);
  for (const { x, y } of windows) light_beam_add(x, y);
  if (!with_hero) light_add(width / 2 - 8, 36, 105, 0); // The logo's candle.
  for (const thing of things) {
    if (thing.light) light_add(x_of(thing), thing.box.max_y - 6, thing.light, thing.id);
    if (thing.type === 'hero') continue;
    if (scene_entity_is(thing, 'monster')) monster_push(thing);
    else prop_push(thing);
  }
  if (with_hero) {
    hero_push();
    sword_push();
    lantern_push();
  }
  particles_push();
  callback_draw_push(light_draw, Z.light);
}

function prop_push(prop: SceneEntity): void {
  const feet = prop.box.max_y;
  const bob = scene_entity_is(prop, 'pickup') ? 3 + Math.sin(CORE.time * 4) * 2 : 0;
  const z = prop.sprite === SPRITE.spikes_down ? Z.floor : feet;
  sprite_push(prop.sprite, x_of(prop), feet - prop.lift - bob, z, prop.id * 0.37);
  const burns = scene_entity_is(prop, ['torch', 'brazier', 'ember']);
  if (burns && Math.random() < 0.06) burst(prop, 'spark', 1, 0.7, 16);
}
