// Wick: a candle runs, jumps and flares through three Tiled levels to light their lighthouses.
// This file is the flow from screen to screen. For how the game feels, start at the top of hero.ts.
import {
  BUTTON_A,
  BUTTON_START,
  button_pressed,
  CORE,
  camera_reset,
  rect_center_x,
  type SceneEntity,
  scene_entity_list,
  screen_flash,
  sound_play,
  type TiledScene,
} from 'jamcart';
import { camera_apply, camera_shake, camera_snap, camera_step } from './camera.ts';
import { hero, hero_listen, hero_spawn, hero_step } from './hero.ts';
import { music_play } from './music.ts';
import { burst, FIREWORK, FLAMES, particles_clear, particles_step, SMOKE } from './particles.ts';
import { MATCHES, progress, progress_finish, progress_reset } from './progress.ts';
import { counters_draw, iris_draw, level_name_draw, lit_draw, lost_draw, title_draw, won_draw } from './screens.ts';
import { sea, sea_restart, sea_step } from './sea.ts';
import { sounds } from './sounds.ts';
import { things_step } from './things.ts';
import { hero_touch } from './touch.ts';
import { view_draw } from './view.ts';
import { rain_draw, weather_step } from './weather.ts';
import { levels, scene, world, world_enter, world_restart } from './world.ts';

// For main.test.ts, which plays by what it sees in these.
export { hero, progress, scene, sea, world };
export const things = (type: string): SceneEntity[] => scene_entity_list(scene, type);

type State = 'title' | 'playing' | 'snuffed' | 'lost' | 'lit' | 'won';

/** Seconds from being snuffed out to playing again. */
const RESPAWN_TIME = 0.8;
/** Seconds that the iris takes to open or shut. */
const IRIS_TIME = 0.4;
/** Seconds before a card comes up, so that a stray jump cannot dismiss it. */
const CARD_DELAY = 0.8;
const POSES: Partial<Record<State, string>> = { snuffed: 'hurt', lost: 'hurt', lit: 'cheer', won: 'cheer' };

export let state: State = 'title';
let state_began = 0;
let level_began = 0;
let sparks_before_level = 0;

function state_set(next: State): void {
  state = next;
  state_began = CORE.time;
}

export function init(): void {
  title_start();
}

function title_start(): void {
  progress_reset();
  level_start(levels[0]);
  state_set('title');
}

function level_start(level: TiledScene): void {
  level_began = CORE.time;
  sparks_before_level = progress.sparks;
  world_enter(level);
  music_play(level.properties.music);
  attempt_start();
}

function attempt_start(): void {
  world_restart();
  hero_spawn();
  sea_restart();
  camera_snap();
  particles_clear();
  burst(FLAMES, rect_center_x(hero.body.box), hero.body.box.min_y - 4, 10);
  state_set('playing');
}

function play(): void {
  progress.seconds += CORE.time_delta;
  hero_listen();
  if (world.freeze > 0) {
    world.freeze--;
    return;
  }
  // Platforms move before their rider does.
  things_step();
  hero_step();
  sea_step();
  const outcome = hero_touch();
  if (outcome === 'snuffed') snuff_out();
  if (outcome === 'lit') beacon_light();
}

function snuff_out(): void {
  progress.matches--;
  burst(SMOKE, rect_center_x(hero.body.box), hero.body.box.min_y, 12);
  camera_shake(4);
  sound_play(sounds.snuff);
  state_set('snuffed');
}

function give_up(): void {
  music_play(null);
  sound_play(sounds.lost);
  state_set('lost');
}

function level_retry(): void {
  progress.matches = MATCHES;
  progress.sparks = sparks_before_level;
  level_start(world.level);
}

function beacon_light(): void {
  const last = world.level === levels.at(-1);
  if (last) progress_finish();
  hero.vx = hero.stretch = 0;
  music_play(null);
  sound_play(sounds.beacon);
  screen_flash(0.4);
  state_set(last ? 'won' : 'lit');
}

function fireworks_step(): void {
  if (CORE.frame % 12 !== 0) return;
  const { box } = hero.body;
  burst(FIREWORK, box.min_x - 60 + (Math.random() - 0.5) * 260, box.min_y - 20 - Math.random() * 60, 36);
}

function update(seconds: number): void {
  const pressed = button_pressed(BUTTON_A) || button_pressed(BUTTON_START);
  const dismissed = pressed && seconds > CARD_DELAY;
  if (state === 'playing') play();
  else if (state === 'title' && pressed) level_start(levels[0]);
  else if (state === 'snuffed' && progress.matches === 0) give_up();
  else if (state === 'snuffed' && seconds > RESPAWN_TIME) attempt_start();
  else if (state === 'lost' && dismissed) level_retry();
  else if (state === 'lit' && dismissed) level_start(levels[levels.indexOf(world.level) + 1]);
  else if (state === 'won' && dismissed) title_start();
  if (state === 'lit' || state === 'won') fireworks_step();
  camera_step();
  weather_step();
  particles_step();
}

function draw(seconds: number): void {
  camera_apply();
  view_draw(POSES[state]);
  rain_draw();
  if (state === 'playing') iris_draw(seconds / IRIS_TIME);
  if (state === 'snuffed' || state === 'lost') iris_draw((RESPAWN_TIME - seconds) / IRIS_TIME);

  camera_reset();
  if (state === 'title') title_draw();
  else counters_draw();
  if (state === 'playing') level_name_draw(CORE.time - level_began);
  if (state === 'lit') lit_draw(seconds - CARD_DELAY);
  if (state === 'won') won_draw(seconds - CARD_DELAY);
  if (state === 'lost') lost_draw(seconds - CARD_DELAY);
}

export function step(): void {
  update(CORE.time - state_began);
  draw(CORE.time - state_began);
}
