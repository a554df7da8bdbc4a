import { CORE, callback_draw_push } from 'jamcart';
import { ARENA, arena_reset, ruins_draw } from './arena.ts';
import { daylight_set, STAINED } from './art/colors.ts';
import { blast_add, blasts_draw, blasts_light_draw, blasts_reset, blasts_step } from './blasts.ts';
import { type Bug, bugs, bugs_draw, bugs_step, lure } from './bugs.ts';
import { charges_clear, charges_draw } from './charges.ts';
import { effects_reset, glow_draw, particles_burst, particles_draw, particles_step } from './effects.ts';
import { floor_draw, floor_reset, floor_scar, sunbeams_draw } from './floor.ts';
import { hero, hero_draw, hero_reset } from './hero.ts';
import { BLOATER, QUEEN } from './kinds.ts';
import { NIGHT_FRAMES, night, night_reset } from './night.ts';
import { pickup_add, pickups, pickups_draw } from './pickups.ts';
import { queen_fall, queen_reset, queen_wings_draw, spores_draw } from './queen.ts';
import { SOUNDS, sound_play_spaced } from './sounds.ts';
import { sparks, sparks_draw, sparks_step } from './sparks.ts';
import { upgrades_reset } from './upgrades.ts';
import { view, view_apply, view_follow } from './view.ts';
import { weapons_draw, weapons_light_draw, weapons_reset, weapons_step } from './weapons.ts';

const KILLS_PER_HEART = 2500;
/** Glims grow rarer as the crowd grows past this, or they would carpet the floor. */
const GLIM_CROWD = 700;

// Depths in the draw list. Bugs and ruins use their y, which is less than these.
const Z_ACTION = ARENA.max_y + 2;
export const Z_SCREEN = Z_ACTION + 1;

export function world_reset(): void {
  bugs.length = sparks.length = pickups.length = 0;
  arena_reset();
  floor_reset();
  effects_reset();
  blasts_reset();
  weapons_reset();
  upgrades_reset();
  queen_reset();
  charges_clear();
  night_reset();
  hero_reset();
  daylight_set(0);
  view.x = lure.x = hero.x;
  view.y = lure.y = hero.y;
}

function bug_die(bug: Bug): void {
  const { x, y, kind } = bug;
  particles_burst(x, y, Math.min(kind.weight * 3, 60), 1.4, kind.gore);
  sound_play_spaced(SOUNDS.squish, 4, 0.7 + Math.random() * 0.7);
  // What the sun burns, or what dies after the candle is out, counts for nothing.
  if (night.frame === NIGHT_FRAMES || hero.hearts === 0) return;
  night.kills++;
  night.score += kind.score;
  floor_scar(x, y, Math.min(kind.weight + Math.random(), 4), STAINED);
  if (night.kills % KILLS_PER_HEART === 0) pickup_add(x, y, true);
  else if (Math.random() < kind.glim_chance * Math.min(GLIM_CROWD / bugs.length, 1)) pickup_add(x, y, false);
  if (kind === QUEEN) queen_fall(bug);
  if (kind === BLOATER) {
    blast_add(x, y, 24, 3, kind.gore);
    sound_play_spaced(SOUNDS.burst, 7, 0.8 + Math.random() * 0.4);
  }
}

/** Runs everything that goes on whether or not anyone is playing. */
export function world_step(): void {
  lure.x = hero.x;
  lure.y = hero.y;
  view_follow(hero.x, hero.y);
  weapons_step();
  blasts_step();
  sparks_step();
  bugs_step(bug_die);
  particles_step();
}

/** What goes over the crowd, with what matters most on top. */
function action_draw(): void {
  pickups_draw();
  particles_draw();
  blasts_draw();
  sparks_draw();
  weapons_draw();
  charges_draw();
  spores_draw();
  hero_draw();
}

export function world_draw(with_hero: boolean): void {
  view_apply();
  // Light falls on the floor alone, so that the bugs keep their colours and stand out from it.
  floor_draw();
  const flicker = 1 + Math.sin((CORE.frame >> 2) * 1.7) * 0.015;
  if (view.light > 1) glow_draw(hero.x, hero.y, view.light * flicker, 3);
  if (night.frame === NIGHT_FRAMES) sunbeams_draw();
  blasts_light_draw();
  weapons_light_draw();

  ruins_draw(hero.x, hero.y, view.light * 0.6);
  queen_wings_draw();
  bugs_draw();
  if (with_hero) callback_draw_push(action_draw, Z_ACTION);
}
