import {
  BUTTON_DOWN,
  BUTTON_LEFT,
  BUTTON_RIGHT,
  BUTTON_UP,
  button_down,
  CORE,
  dither_set,
  rect_center_x,
  rect_height,
  rect_make_size,
  rect_width,
  type SceneEntity,
  scene_entity_collide,
  scene_entity_move_x,
  scene_entity_move_y,
  scene_foreach,
  tiledscene_get,
} from 'jamcart';
import { COLOR, SPRITE, sprite_push, sprite_style } from './art.ts';
import { sfx } from './audio.ts';
import { burst, impact } from './effects.ts';
import { progress } from './save.ts';
import { bearing, ground_under, level, scene, thing_act, thing_add, thing_steer, thing_tick, x_of } from './world.ts';

const WALK_SPEED = 1.45; // Pixels a step.
const WADE_SPEED = 1;
const GRIP = 0.35;
const KNOCKBACK = 3.4;
const REEL_STEPS = 10;
const IMMUNE_STEPS = 75;
const CORNER_SLIP = 6; // Walking into a corner by this many pixels or fewer slides round it.

export let hero: SceneEntity;

/** Where the hero looks, in radians clockwise from the right. */
export let facing = 0;

/** Puts the hero at the saved shrine, or at the start. */
export function hero_add(): void {
  const { rect } = tiledscene_get(level, progress.shrine || 'start');
  hero = thing_add('hero', SPRITE.hero_down, rect_center_x(rect), rect.max_y + (progress.shrine ? 14 : 0));
  hero.health = progress.hearts;
  hero.light = 70;
  facing = Math.PI / 2;
}

export function hero_step(): void {
  thing_tick(hero);
  const x = Number(button_down(BUTTON_RIGHT)) - Number(button_down(BUTTON_LEFT));
  const y = Number(button_down(BUTTON_DOWN)) - Number(button_down(BUTTON_UP));
  if (hero.action === 'reel' && hero.age > REEL_STEPS) thing_act(hero, 'idle');
  const free = hero.action === 'idle';
  const wades = ground_under(hero) === 'water';
  if (free && (x || y)) {
    facing = Math.atan2(y, x);
    if (hero.age % 14 === 0) {
      burst(hero, wades ? 'splash' : 'dust', wades ? 6 : 2, wades ? 1 : 0.4, 1);
      sfx(wades ? 'splash' : 'step');
    }
  }
  thing_steer(hero, facing, free && (x || y) ? (wades ? WADE_SPEED : WALK_SPEED) : 0, free ? GRIP : 0.16);
  if (!scene_entity_move_x(scene, hero, hero.vx) && !y) corner_slip(x, 0);
  if (!scene_entity_move_y(scene, hero, hero.vy) && !x) corner_slip(0, y);
}

/** Nudges the hero sideways when the way ahead is open just beside what blocks it. */
function corner_slip(x: number, y: number): void {
  if (!x && !y) return;
  for (const side of [-1, 1]) {
    const beside = rect_make_size(
      hero.box.min_x + (x || side * CORNER_SLIP),
      hero.box.min_y + (y || side * CORNER_SLIP),
      rect_width(hero.box),
      rect_height(hero.box),
    );
    if (scene_foreach(scene, beside, () => true, null, hero.mask)) continue;
    if (x) scene_entity_move_y(scene, hero, side);
    else scene_entity_move_x(scene, hero, side);
    return;
  }
}

export function hero_hurt(by: SceneEntity): void {
  if (hero.immune || hero.action === 'dead') return;
  hero.health--;
  hero.immune = IMMUNE_STEPS;
  thing_act(hero, hero.health > 0 ? 'reel' : 'dead');
  thing_steer(hero, bearing(by, hero), KNOCKBACK);
  burst(hero, 'blood', 10, 2);
  impact(7, 5);
  sfx('hurt');
}

/** Stands still and faces the player, to hold the Ember up. */
export function hero_triumph(): void {
  Object.assign(hero, { vx: 0, vy: 0, immune: 0, action: 'idle', light: 130 });
  facing = Math.PI / 2;
}

export function hero_push(): void {
  const feet = hero.box.max_y;
  const blinks = hero.immune % 8 > 4 && hero.action !== 'dead';
  sprite_style(Math.cos(facing) < -0.5, blinks ? COLOR.glare : 0);
  sprite_push(hero_sprite(), x_of(hero), feet, feet);
  // Behind a pillar, half of the hero's pixels are drawn again in front of it.
  if (scene_entity_collide(scene, hero, 'screen', 0, 12) || scene_entity_collide(scene, hero, 'screen', 0, 22)) {
    dither_set(0.5);
    sprite_push(hero_sprite(), x_of(hero), feet, feet + 32);
    dither_set(1);
  }
  sprite_style();
}

/** Each direction has a row of the sheet: four steps of a walk, a breath, and a lunge. */
function hero_sprite(): number {
  if (hero.action === 'dead') return SPRITE.hero_fallen;
  const upright = Math.sin(facing) < 0 ? SPRITE.hero_up : SPRITE.hero_down;
  const row = Math.abs(Math.cos(facing)) > 0.5 ? SPRITE.hero_side : upright;
  if (hero.action !== 'idle') return row + 5;
  if (Math.hypot(hero.vx, hero.vy) > 0.4) return row + (Math.floor(hero.age / 7) % 4);
  return row + (CORE.frame % 70 < 35 ? 0 : 4);
}
