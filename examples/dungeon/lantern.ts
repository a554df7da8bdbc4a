import { CORE, circle_outline_draw_push, dither_set, lerp, scene_entity_is } from 'jamcart';
import { COLOR, SPRITE, sprite_push, Z } from './art.ts';
import { sfx } from './audio.ts';
import { bolt_burst } from './bolts.ts';
import { camera_shake } from './camera.ts';
import { burst } from './effects.ts';
import { facing, hero } from './hero.ts';
import { monster_dazzle } from './monsters.ts';
import { brazier_kindle } from './props.ts';
import { distance, in_room, in_sight, x_of, y_of } from './world.ts';

const GLOW = 92; // The radius of its usual light.
const FLARE_REACH = 62;
const FLARE_STEPS = 20;
const RECHARGE_STEPS = 170;
const FIRESIDE = 36; // This near a lit brazier, it charges three times as fast.

let charge = 1;
let since_flare = Infinity;
let wanted = false;

/** From 0 just after a flare to 1 when it can flare again. */
export const lantern_charge = (): number => Math.max(0, charge);

/** Asks for a flare on the next step. It comes to nothing if the lantern is not charged by then. */
export function lantern_request(): void {
  wanted = true;
}

export function lantern_step(): void {
  since_flare++;
  if (charge < 1) lantern_recharge();
  if (wanted && lantern_charge() === 1) lantern_flare();
  wanted = false;
  // A flare leaps out and leaves the flame low, which is the price of using it.
  const blaze = Math.max(0, 1 - since_flare / (FLARE_STEPS * 2));
  hero.light = lerp(hero.light, GLOW * (0.65 + 0.35 * lantern_charge() + blaze * 1.7), 0.3);
}

function lantern_recharge(): void {
  const fireside = in_room('brazier').some((fire) => distance(fire, hero) < FIRESIDE);
  charge = Math.min(1, charge + (fireside ? 3 : 1) / RECHARGE_STEPS);
  if (fireside && CORE.frame % 3 === 0) burst(hero, 'spark', 1, 1);
  if (charge < 1) return;
  burst(hero, 'spark', 6, 1);
  sfx('ready', 0);
}

/** Sets the charge. Below 0 is a flame blown out, which is slow to come back. */
export function lantern_set(to: number): void {
  charge = to;
}

function lantern_flare(): void {
  charge = 0;
  since_flare = 0;
  burst(hero, 'spark', 46, 5.5);
  camera_shake(3);
  sfx('flare');
  for (const thing of in_room(['undead', 'cold_brazier', 'bolt'])) {
    if (distance(hero, thing) > FLARE_REACH || !in_sight(hero, thing)) continue;
    if (scene_entity_is(thing, 'undead')) monster_dazzle(thing);
    else if (scene_entity_is(thing, 'bolt')) bolt_burst(thing);
    else brazier_kindle(thing);
  }
}

export function lantern_push(): void {
  const feet = hero.box.max_y;
  const side = Math.cos(facing) < -0.5 ? -1 : 1;
  const sway = Math.round(Math.sin(hero.age / 4.5) * Math.min(1, Math.hypot(hero.vx, hero.vy)));
  const lift = since_flare < FLARE_STEPS ? 12 : 1;
  sprite_push(SPRITE.lantern, x_of(hero) + side * 8 + sway, feet - lift, feet + (Math.sin(facing) < -0.9 ? -1 : 1));
  if (since_flare >= FLARE_STEPS) return;
  const left = 1 - since_flare / FLARE_STEPS;
  const radius = FLARE_REACH * (1 - left ** 3);
  dither_set(left * 1.8);
  for (const [inset, color] of [COLOR.glare, COLOR.glare, COLOR.yellow, COLOR.orange].entries()) {
    circle_outline_draw_push(x_of(hero), y_of(hero) - 3, radius - inset, color, Z.glow);
  }
  dither_set(1);
}
