// How Wick moves. Speeds are in pixels a frame, and times in frames.
import {
  approach,
  BUTTON_A,
  BUTTON_LEFT,
  BUTTON_RIGHT,
  button_down,
  button_pressed,
  Collision,
  type Rect,
  rect_center_x,
  rect_make_size,
  scene_entity_add,
  scene_entity_cast_y,
  scene_entity_move_x,
  scene_entity_move_y,
  scene_tile_at,
  sound_play,
} from 'jamcart';
import { burst, DUST, EMBERS, FLAMES } from './particles.ts';
import { sounds } from './sounds.ts';
import { GROUND, scene, world } from './world.ts';

const WIDTH = 10;
const HEIGHT = 14;
const RUN_SPEED = 1.75;
const GROUND_GRIP = 0.25;
const AIR_GRIP = 0.16;
const JUMP_SPEED = 4.9;
const FLARE_SPEED = 4.1;
const MAX_FALL = 4.5;
/** Gravity is gentle while a held jump rises, and harsh once it is let go: a tap is a hop. */
const GRAVITY_HELD = 0.22;
const GRAVITY_RELEASED = 0.6;
const GRAVITY_FALLING = 0.28;
/** A jump still works this long after running off an edge. */
const COYOTE_TIME = 6;
/** A jump pressed this long before landing happens on landing. */
const JUMP_BUFFER = 7;
/** A jump that clips a corner by up to this many pixels slides round it. */
const CORNER_SLIP = 4;

/** A new hero, standing at the checkpoint. */
function hero_make() {
  const { rect } = world.checkpoint;
  const box = rect_make_size(rect_center_x(rect) - WIDTH / 2, rect.max_y - HEIGHT, WIDTH, HEIGHT);
  return {
    body: scene_entity_add(scene, box, 0, GROUND, 'hero'),
    vx: 0,
    vy: 0,
    facing: 1,
    grounded: true,
    /** The height of the last ground that was stood on. The camera and the tide follow it. */
    footing: rect.max_y,
    /** Where the feet were before this frame's move, which tells a stomp from a bump. */
    feet_before: rect.max_y,
    /** Whether the second jump is still to be had. */
    can_flare: true,
    /** Set by a bounce, which rises in full whether or not jump is held. */
    launched: false,
    coyote: 0,
    buffer: 0,
    /** Above 0 is tall and thin, and below 0 squashed. */
    stretch: 0,
  };
}

export let hero = hero_make();

export function hero_spawn(): void {
  hero = hero_make();
}

const hit = new Collision();

/** Remembers a press of jump. It runs while the world is frozen too, so that none is lost. */
export function hero_listen(): void {
  if (button_pressed(BUTTON_A)) hero.buffer = JUMP_BUFFER;
}

export function hero_step(): void {
  run();
  jump();
  fall();
  hero.stretch = approach(hero.stretch, 0, 0.04);
  if (Math.random() < 0.08) burst(EMBERS, rect_center_x(hero.body.box), hero.body.box.min_y - 8, 1);
}

/** Throws the hero upward, with the flare to spend again. */
export function hero_bounce(speed: number): void {
  take_off(speed);
  hero.launched = true;
  hero.can_flare = true;
}

function run(): void {
  const direction = Number(button_down(BUTTON_RIGHT)) - Number(button_down(BUTTON_LEFT));
  if (direction !== 0) hero.facing = direction;
  hero.vx = approach(hero.vx, direction * RUN_SPEED, hero.grounded ? GROUND_GRIP : AIR_GRIP);
  if (hero.vx === 0) return;

  const { box } = hero.body;
  const at_end = hero.vx < 0 ? box.min_x <= world.level.rect.min_x : box.max_x >= world.level.rect.max_x;
  if (at_end || !scene_entity_move_x(scene, hero.body, hero.vx)) hero.vx = 0;
  const skidding = direction * hero.vx < 0;
  if (hero.grounded && (skidding || Math.random() < 0.1)) puff(1);
}

function jump(): void {
  hero.coyote = hero.grounded ? COYOTE_TIME : hero.coyote - 1;
  if (hero.buffer-- <= 0) return;

  if (hero.coyote > 0) {
    take_off(JUMP_SPEED);
    puff(4);
    sound_play(sounds.jump);
  } else if (hero.can_flare && hero.vy > -FLARE_SPEED && !about_to_land()) {
    take_off(FLARE_SPEED);
    hero.can_flare = false;
    burst(FLAMES, rect_center_x(hero.body.box), hero.body.box.max_y, 12);
    sound_play(sounds.flare);
  }
}

/** A press just above the ground is an early jump, and should not be spent on a flare. */
function about_to_land(): boolean {
  return hero.vy > 0 && !scene_entity_cast_y(scene, hero.body, hero.vy * 3);
}

function take_off(speed: number): void {
  hero.vy = -speed;
  hero.grounded = hero.launched = false;
  hero.coyote = hero.buffer = 0;
  hero.stretch = 0.28;
}

function fall(): void {
  const { body } = hero;
  const rising_gravity = hero.launched || button_down(BUTTON_A) ? GRAVITY_HELD : GRAVITY_RELEASED;
  hero.vy = Math.min(hero.vy + (hero.vy < 0 ? rising_gravity : GRAVITY_FALLING), MAX_FALL);
  hero.feet_before = body.box.max_y;
  if (!scene_entity_move_y(scene, body, hero.vy, hit) && hero.vy < 0 && !slip_round(hit.box)) hero.vy = 0;

  const was_grounded = hero.grounded;
  hero.grounded = hero.vy >= 0 && !scene_entity_cast_y(scene, body, 1, hit);
  if (!hero.grounded) return;
  if (!was_grounded) {
    hero.stretch = -0.07 * hero.vy;
    puff(4);
    sound_play(sounds.land);
  }
  hero.vy = 0;
  hero.can_flare = true;
  hero.footing = body.box.max_y;
  if (hit.B.entity?.type === 'ledge') hit.B.entity.timer ||= 1;
}

/** Nudges the hero past the corner of `ceiling`, if there is open air just beside it. */
function slip_round(ceiling: Rect): boolean {
  const { body } = hero;
  for (const dx of [ceiling.min_x - body.box.max_x, ceiling.max_x - body.box.min_x]) {
    const open = !scene_tile_at(scene, dx < 0 ? ceiling.min_x - 1 : ceiling.max_x, ceiling.min_y)?.layer;
    if (open && Math.abs(dx) <= CORNER_SLIP) return scene_entity_move_x(scene, body, dx);
  }
  return false;
}

function puff(count: number): void {
  burst(DUST, rect_center_x(hero.body.box), hero.body.box.max_y - 1, count);
}
