import {
  BUTTON_A,
  BUTTON_DOWN,
  BUTTON_START,
  BUTTON_UP,
  button_pressed,
  CORE,
  callback_draw_push,
  camera_reset,
  font_make_proportional,
  lerp,
  scene_entity_remove,
  screen_fade,
  screen_flash,
} from 'jamcart';
import { COLOR, SPRITE, sprite_push, Z } from './art.ts';
import { music_play, sfx } from './audio.ts';
import { camera_glide } from './camera.ts';
import { dialogue_draw, dialogue_page } from './dialogue.ts';
import { burst, particles_step } from './effects.ts';
import { hero, hero_triumph } from './hero.ts';
import { hud_draw } from './hud.ts';
import { play_start, play_step } from './play.ts';
import { talker_near } from './props.ts';
import { progress_reset, save_exists, save_finish, save_load } from './save.ts';
import { death_draw, ending_draw, title_draw } from './screens.ts';
import { view_push } from './view.ts';
import { in_room, room, scene, title_room, world_build, x_of, y_of } from './world.ts';

// main.test.ts reads what is exported.
export { dialogue_page } from './dialogue.ts';
export { hero } from './hero.ts';
export { lantern_charge } from './lantern.ts';
export { progress } from './save.ts';
export { in_room, room, scene } from './world.ts';

const GLOOM = 1; // The light where no flame reaches, from 0 to 6.
const DAYLIGHT = 4;
const PAUSE = 80; // Steps before an ending takes a button, so that a late swing does not skip it.
const FADE_SECONDS = 0.35;

type Mode = 'title' | 'playing' | 'dead' | 'won' | 'ending';

export let mode: Mode;
let age = 0; // Steps since the mode began.
let choices: string[] = [];
let chosen = 0;
let after_fade: (() => void) | null = null;

export function init(): void {
  CORE.canvas.font = font_make_proportional(CORE.canvas.font);
  title_start();
}

export function step(): void {
  age++;
  const confirmed = button_pressed(BUTTON_A) || button_pressed(BUTTON_START);
  if (after_fade) fade_step(after_fade);
  else if (mode === 'title') title_step(confirmed);
  else if (mode === 'playing') playing_step();
  else if (mode === 'won' && age > PAUSE * 1.5) after_fade = () => mode_set('ending');
  else if (mode !== 'won' && confirmed && age > PAUSE) after_fade = mode === 'dead' ? game_start : title_start;
  if (mode === 'dead') dead_step();
  if (mode === 'won' && age % 3 === 0) burst(hero, 'spark', 2, 4, 28);
  particles_step();
  if (mode === 'ending') ending_draw(age, age > PAUSE);
  else draw();
}

function mode_set(next: Mode): void {
  mode = next;
  age = 0;
}

/** Fades to black, changes the scene unseen, and fades back. */
function fade_step(change: () => void): void {
  if (!screen_fade(1, FADE_SECONDS)) return;
  after_fade = null;
  change();
  screen_fade(0, FADE_SECONDS);
}

function title_start(): void {
  mode_set('title');
  choices = save_exists() ? ['Continue', 'New game'] : ['New game'];
  chosen = 0;
  world_build();
  music_play('crypt');
}

function title_step(confirmed: boolean): void {
  if (button_pressed(BUTTON_UP) || button_pressed(BUTTON_DOWN)) {
    chosen = (chosen + 1) % choices.length;
    sfx('letter');
  }
  if (!confirmed) return;
  if (choices[chosen] === 'Continue') save_load();
  else progress_reset();
  sfx('kindle', 0);
  after_fade = game_start;
}

/** Death costs only the walk back from the shrine: keys, doors and fires stay as they were. */
function game_start(): void {
  mode_set('playing');
  play_start();
}

function playing_step(): void {
  if (play_step()) {
    mode_set('won');
    save_finish();
    hero_triumph();
    screen_flash(0.6, CORE.palette.colors[COLOR.yellow]);
    music_play('dawn');
  } else if (hero.action === 'dead') {
    mode_set('dead');
    music_play(null);
    sfx('death', 0);
  }
}

/** The lantern gutters, and the monsters melt back into the dark. */
function dead_step(): void {
  hero.light = lerp(hero.light, 38, 0.03);
  const monster = age % 12 === 0 && in_room(['monster', 'bolt'])[0];
  if (!monster) return;
  burst(monster, 'dust', 12, 1.5);
  scene_entity_remove(scene, monster);
}

function draw(): void {
  if (mode === 'title') camera_glide(0, 0, title_room.rect, 1);
  else camera_glide(x_of(hero), y_of(hero), room.rect);
  view_push(ambient_light(), mode !== 'title');
  if (mode === 'won') sprite_push(SPRITE.ember, x_of(hero), hero.box.max_y - 20, Z.glow);
  const talker = mode === 'playing' && !dialogue_page() && talker_near();
  if (talker) sprite_push(SPRITE.prompt, x_of(talker), talker.box.max_y - 25 - (Math.floor(age / 20) % 2), Z.glow);

  // Text keeps clear of the hero, or of the king while he speaks.
  const subject = mode === 'title' ? null : (dialogue_page() && in_room('king')[0]) || hero;
  const avoid_y = subject ? subject.box.max_y + CORE.canvas.translate_y : 0;
  camera_reset();
  callback_draw_push(() => overlay_draw(avoid_y), Z.screen);
}

function ambient_light(): number {
  if (mode === 'title') return GLOOM / 2;
  if (mode === 'playing') return GLOOM;
  return lerp(GLOOM, mode === 'won' ? DAYLIGHT : 0, Math.min(1, age / PAUSE));
}

function overlay_draw(avoid_y: number): void {
  if (mode === 'title') title_draw(choices, chosen);
  else if (mode === 'dead') death_draw(avoid_y, age > PAUSE);
  else if (mode === 'playing') {
    hud_draw();
    dialogue_draw(avoid_y);
  }
}
