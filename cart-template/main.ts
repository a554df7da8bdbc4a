// biome-ignore format: one name a line would fill the first screen
import {
  approach, Bitmap, BUTTON_A, BUTTON_LEFT, BUTTON_RIGHT, BUTTON_UP, bitmap_load_resource, button_down, button_pressed,
  CORE, camera_reset, camera_set, DrawFlags_FlipH, rect_center_x, rect_center_y, Scene, type SceneEntity, Sound,
  SoundFlag_Loop, scene_entity_add, scene_entity_cast_y, scene_entity_collide, scene_entity_count, scene_entity_move_x,
  scene_entity_move_y, scene_entity_remove, scene_init, scene_tile_at, sound_from_mml, sound_from_preset,
  sound_load_resource, sound_play, storage_get, storage_set, Tiled, type TiledItem, TiledScene, TileMap,
  text_draw_styled, tile_class, tile_draw, tiledscene_draw, tiledscene_find, tiledscene_load_resource, tilemap_copy,
} from 'jamcart';

// Speeds are in pixels a step, at 60 steps a second. Change one and save while `jamcart dev` runs.
const RUN_SPEED = 1.8;
const JUMP_SPEED = 4.6;
const GRAVITY = 0.22;
const GRIP = 0.2;
const PAUSE = 40; // Steps before a restart, so that a late jump does not skip the ending.
const GROUND = 1; // The collision layer of solid tiles.
const COLOR = { black: 1, yellow: 5, white: 13 }; // Places in the palette that cart.json names.
const SPRITE = { run: 0, idle: 4, rise: 6, fall: 7, won: 8, hurt: 10, carrot: 11, dust: 12, sparks: 16 };
const MELODY = '@pulse v4 @env5,220,30 o5 l8 [cfa4gfd4 cfa>c<a4r4 b-ag4agfd : eg>c4<g4r4] c4egf4r4';
const BASS = '@triangle v7 q5 o3 [f>c<da f>c<fa g>d<da : cgce] cgfr';

declare module 'jamcart' {
  interface SceneEntity {
    item: TiledItem; // Entities can have any fields that you declare here.
  }
}

const level = tiledscene_load_resource(new Tiled(), new TiledScene(), 'level.tmx');
const sprites = bitmap_load_resource(new Bitmap(), 'sprites.png');
sprites.tile_width = sprites.tile_height = 24;
const jump_sound = sound_load_resource(new Sound(), 'jump.wav');
const carrot_sound = sound_from_preset(new Sound(), 'coin');
const hurt_sound = sound_from_preset(new Sound(), 'hit');
const win_sound = sound_from_preset(new Sound(), 'powerup');
const music = sound_from_mml(new Sound(), `t132 ${MELODY}`, BASS);

const scene = new Scene();
const puff = { x: 0, y: 0, sprite: 0, age: Infinity };
export let hero: SceneEntity & { vx: number; vy: number; facing: number }; // main.test.ts reads what is exported.
export let state: 'playing' | 'hurt' | 'won';
export let time: number;
export const carrots_left = (): number => scene_entity_count(scene, 'carrot');

/** Runs once, before the first step. */
export function init(): void {
  music.flags = SoundFlag_Loop;
  sound_play(music);
  level_start();
}

/** Runs 60 times a second. */
export function step(): void {
  const jump = button_pressed(BUTTON_A) || button_pressed(BUTTON_UP);
  puff.age++;
  if (state === 'playing') {
    hero_move(jump);
    hero_touch();
  } else if (puff.age > PAUSE && (jump || state === 'hurt')) level_start();
  draw();
}

/** Builds the scene afresh from the map: each object that has a class in Tiled becomes an entity of that type. */
function level_start(): void {
  scene_init(scene);
  scene.tilemap = tilemap_copy(new TileMap(), (tiledscene_find(level, 'ground') as TiledItem).tilemap);
  for (const item of level.items.filter((item) => item.class)) {
    const entity = scene_entity_add(scene, item.rect, 0, GROUND, item.class);
    entity.item = item;
    item.visible = true;
    if (item.class === 'hero') hero = Object.assign(entity, { vx: 0, vy: 0, facing: 1 });
  }
  state = 'playing';
  time = 0;
}

function hero_move(jump: boolean): void {
  const run = Number(button_down(BUTTON_RIGHT)) - Number(button_down(BUTTON_LEFT));
  if (run || time) time += CORE.time_delta; // The clock waits for the first move.
  if (run) hero.facing = run;
  hero.vx = approach(hero.vx, run * RUN_SPEED, GRIP);
  hero.vy += GRAVITY;
  if (jump && !scene_entity_cast_y(scene, hero, 1)) {
    hero.vy = -JUMP_SPEED;
    puff_start(hero, SPRITE.dust, jump_sound);
  }
  if (!scene_entity_move_x(scene, hero, hero.vx)) hero.vx = 0; // A move returns false when something stops it.
  if (!scene_entity_move_y(scene, hero, hero.vy)) hero.vy = 0;
}

function hero_touch(): void {
  const carrot = scene_entity_collide(scene, hero, 'carrot');
  const tile = scene_tile_at(scene, rect_center_x(hero.box), rect_center_y(hero.box));
  if (carrot) {
    scene_entity_remove(scene, carrot);
    carrot.item.visible = false;
    puff_start(carrot, SPRITE.sparks, carrot_sound);
  } else if ((tile && tile_class(tile) === 'hazard') || hero.box.min_y > level.rect.max_y) {
    state = 'hurt';
    puff_start(hero, SPRITE.sparks, hurt_sound);
  } else if (scene_entity_collide(scene, hero, 'home') && carrots_left() === 0) {
    state = 'won';
    if (time < storage_get('best', Infinity)) storage_set('best', time);
    puff_start(hero, SPRITE.sparks, win_sound);
  }
}

function puff_start({ box }: SceneEntity, sprite: number, sound: Sound): void {
  Object.assign(puff, { x: rect_center_x(box) - 12, y: box.max_y - 22, sprite, age: 0 });
  sound_play(sound);
}

function hero_sprite(): number {
  const beat = Math.floor(CORE.frame / 20) % 2;
  if (state !== 'playing') return state === 'won' ? SPRITE.won + beat : SPRITE.hurt;
  if (scene_entity_cast_y(scene, hero, 1)) return hero.vy < 0 ? SPRITE.rise : SPRITE.fall;
  return Math.abs(hero.vx) > 0.5 ? SPRITE.run + (Math.floor(CORE.frame / 5) % 4) : SPRITE.idle + beat;
}

function say(text: string, x: number, y: number, color = COLOR.white, scale = 1): void {
  text_draw_styled(text, x, y, color, { align: 'center', shadow: COLOR.black, scale });
}

function draw(): void {
  const shake = state === 'hurt' && puff.age < 12 ? Math.random() * 6 - 3 : 0;
  camera_set(rect_center_x(hero.box) + shake, hero.box.max_y, level.rect);
  tiledscene_draw(level);
  say('Arrows: run   Z or Up: jump', 160, 73); // Under the camera, so it scrolls away with the logo.
  CORE.canvas.flags = hero.facing < 0 ? DrawFlags_FlipH : 0;
  tile_draw(sprites, hero_sprite(), rect_center_x(hero.box) - 12, hero.box.max_y - 24);
  CORE.canvas.flags = 0;
  if (puff.age < 16) tile_draw(sprites, puff.sprite + Math.floor(puff.age / 4), puff.x, puff.y);

  camera_reset();
  tile_draw(sprites, SPRITE.carrot, 3, 2);
  say(`${carrots_left()}`, 26, 5);
  say(time.toFixed(1), 302, 5);
  if (state !== 'playing') say(state === 'won' ? 'Home!' : 'Ouch!', 160, 28, COLOR.yellow, 3);
  else if (carrots_left() && scene_entity_collide(scene, hero, 'garden')) say('Pick every carrot first!', 160, 64);
  if (state === 'won') say(`Time ${time.toFixed(2)}\nBest ${storage_get('best', 0).toFixed(2)}`, 160, 60);
  if (state === 'won' && puff.age > PAUSE) say('Jump to play again', 160, 168);
}
