import {
  approach,
  BUTTON_A,
  BUTTON_B,
  BUTTON_DOWN,
  BUTTON_LEFT,
  BUTTON_RIGHT,
  BUTTON_UP,
  bitmap_draw,
  bitmap_draw_transformed,
  button_down,
  button_pressed,
  CORE,
  color_from_hex,
  dither_set,
  rect_center_x,
  rect_center_y,
  rect_make_centered,
  type SceneEntity,
  scene_entity_add,
  scene_entity_collide,
  scene_entity_move_x,
  scene_entity_move_y,
  screen_flash,
  sound_play,
} from 'jamcart';
import { CENTER_X, CENTER_Y, scene, WALL } from './arena.ts';
import { SCORCHED } from './art/colors.ts';
import { CANDLE, FLAME } from './art/things.ts';
import { blast_add, ring_strike } from './blasts.ts';
import { FIRE, impact_add, particles_burst } from './effects.ts';
import { floor_scar } from './floor.ts';
import { SOUNDS } from './sounds.ts';
import { DRAUGHT, FRESH_WAX } from './upgrades.ts';

const HEARTS = 4;
const SPEED = 1.25;
const ACCELERATION = 0.25;
const DASH_SPEED = 5;
const DASH_FRAMES = 13;
const DASH_RECHARGE_FRAMES = 100;
const FLARE_RADIUS = 170;
const FLARE_RECHARGE_FRAMES = 22 * 60;
const SAFE_FRAMES = 100;
const WINCE_FRAMES = 20;
const HURT_FLASH = color_from_hex(0x821a40);

const FRESH = {
  x: CENTER_X,
  y: CENTER_Y,
  vx: 0,
  vy: 0,
  /** The way that it last walked, which is the way that it dashes. */
  heading: 0,
  hearts: HEARTS,
  // Steps that are left of each.
  dashing: 0,
  safe: 0,
  wincing: 0,
  // Each is ready at 1.
  dash_charge: 1,
  flare_charge: 1,
};

export const hero = { ...FRESH };
let body: SceneEntity;

export const hero_max_hearts = (): number => HEARTS + FRESH_WAX.level;

export function hero_reset(): void {
  Object.assign(hero, FRESH);
  // Smaller than the sprite, so that a near miss is a miss.
  body = scene_entity_add(scene, rect_make_centered(hero.x, hero.y, 6, 6), 0, WALL, 'hero');
}

export function hero_heal(hearts: number): void {
  hero.hearts = Math.min(hero.hearts + hearts, hero_max_hearts());
}

export function hero_hurt(): void {
  if (hero.safe > 0 || hero.hearts === 0) return;
  hero.hearts--;
  hero.safe = SAFE_FRAMES;
  hero.wincing = WINCE_FRAMES;
  // Room to breathe, or one bite in a crowd would lead straight to the next.
  if (hero.hearts > 0) blast_add(hero.x, hero.y, 55, 4);
  impact_add(7, 8);
  screen_flash(0.25, HURT_FLASH);
  sound_play(SOUNDS.hurt);
}

function walk(): void {
  const dx = Number(button_down(BUTTON_RIGHT)) - Number(button_down(BUTTON_LEFT));
  const dy = Number(button_down(BUTTON_DOWN)) - Number(button_down(BUTTON_UP));
  const speed = dx && dy ? SPEED * Math.SQRT1_2 : SPEED;
  if (dx || dy) hero.heading = Math.atan2(dy, dx);
  hero.vx = approach(hero.vx, dx * speed, ACCELERATION);
  hero.vy = approach(hero.vy, dy * speed, ACCELERATION);

  hero.dash_charge = approach(hero.dash_charge, 1, (1 + DRAUGHT.level * 0.35) / DASH_RECHARGE_FRAMES);
  if (!button_pressed(BUTTON_A) || hero.dash_charge < 1) return;
  hero.dash_charge = 0;
  hero.dashing = DASH_FRAMES;
  hero.safe = Math.max(hero.safe, DASH_FRAMES * 2);
  sound_play(SOUNDS.dash);
}

function dash(): void {
  const speed = --hero.dashing > 0 ? DASH_SPEED : SPEED;
  hero.vx = Math.cos(hero.heading) * speed;
  hero.vy = Math.sin(hero.heading) * speed;
  ring_strike(hero.x, hero.y, 0, 13, 4);
  particles_burst(hero.x, hero.y, 5, 1, FIRE);
  floor_scar(hero.x, hero.y + 3, 3, SCORCHED);
  if (hero.dashing === 0) blast_add(hero.x, hero.y, 26, 4);
}

function flare(): void {
  const was_ready = hero.flare_charge === 1;
  hero.flare_charge = approach(hero.flare_charge, 1, 1 / FLARE_RECHARGE_FRAMES);
  if (!was_ready && hero.flare_charge === 1) sound_play(SOUNDS.ready);
  if (!was_ready || !button_pressed(BUTTON_B)) return;
  hero.flare_charge = 0;
  blast_add(hero.x, hero.y, FLARE_RADIUS, 12);
  impact_add(9, 4);
  screen_flash(0.12);
  sound_play(SOUNDS.flare);
}

export function hero_step(): void {
  hero.safe = approach(hero.safe, 0, 1);
  hero.wincing = approach(hero.wincing, 0, 1);
  if (hero.dashing > 0) dash();
  else walk();
  flare();
  scene_entity_move_x(scene, body, hero.vx);
  scene_entity_move_y(scene, body, hero.vy);
  hero.x = rect_center_x(body.box);
  hero.y = rect_center_y(body.box);
  if (CORE.frame % 9 === 0) particles_burst(hero.x, hero.y - 15, 1, 0.4, FIRE);
  const biter = scene_entity_collide(scene, body, 'bug')?.bug;
  if (biter && biter.health > 0) hero_hurt();
}

export function hero_draw(): void {
  const { x, y, vx, vy } = hero;
  const stride = vx || vy ? 1 + ((CORE.frame >> 3) & 1) : 0;
  const sprite = CANDLE[hero.wincing > 0 || hero.hearts === 0 ? 3 : stride];
  const bob = stride && CORE.frame & 4 ? 1 : 0;
  const facing = Math.cos(hero.heading) < -0.1 ? -1 : 1;
  for (let ghost = hero.dashing > 0 ? 3 : 0; ghost > 0; ghost--) {
    dither_set(0.7 - ghost * 0.18);
    bitmap_draw(sprite, x - vx * ghost * 1.6, y - vy * ghost * 1.6, 5, 8);
  }
  // It never blinks out altogether: in a crowd it would be lost.
  dither_set(hero.safe > DASH_FRAMES * 2 && hero.hearts > 0 && CORE.frame & 4 ? 0.5 : 1);
  bitmap_draw_transformed(sprite, x + 0.5, y - bob, 5.5, 8, 0, facing, 1);
  dither_set(1);
  if (hero.hearts > 0) bitmap_draw(FLAME[(CORE.frame >> 2) % FLAME.length], x - Math.round(vx / 2), y - bob, 4, 17);
}
