import { approach, CORE, camera_set, clamp, lerp, rect_center_x } from 'jamcart';
import { hero } from './hero.ts';
import { world } from './world.ts';

/** The hero can move this far each way before the camera does. */
const SLACK = 8;
/** How far ahead of a running hero it looks. */
const LEAD = 28;
/** How far above the feet the middle of the screen is. */
const LIFT = 22;
/** A jump has to rise this far before the camera follows it, so that ordinary jumps do not bob the screen. */
const HEADROOM = 44;

let x = 0;
let y = 0;
let lead = 0;
let shake = 0;

/** Cuts straight to the hero. */
export function camera_snap(): void {
  x = rect_center_x(hero.body.box);
  y = hero.footing - LIFT;
  lead = 0;
}

export function camera_shake(pixels: number): void {
  shake = pixels;
}

export function camera_step(): void {
  const { box } = hero.body;
  x = clamp(x, rect_center_x(box) - SLACK, rect_center_x(box) + SLACK);
  if (Math.abs(hero.vx) > 1) lead = approach(lead, hero.facing * LEAD, 0.5);
  y = lerp(y, clamp(hero.footing, box.max_y, box.max_y + HEADROOM) - LIFT, 0.1);
  shake = approach(shake, 0, 0.25);
}

/** Makes drawing follow the camera. */
export function camera_apply(): void {
  camera_set(Math.round(x + lead), Math.round(y), world.level.rect);
  // Added after the level's bounds, so that a camera that rests against them still shakes.
  CORE.canvas.translate_y += Math.round(CORE.frame % 4 < 2 ? shake : -shake);
}
