// biome-ignore format: with one name a line, the game would start off the screen
import {
  approach, Bitmap, BUTTON_A, BUTTON_LEFT, BUTTON_RIGHT, BUTTON_UP, bitmap_load_resource, button_down, button_pressed,
  CORE, camera_reset, camera_set, circle_draw, DrawFlags_FlipH, rect_center_x, rect_center_y, Scene, type SceneEntity,
  Sound, SoundFlag_Loop, scene_entity_add, scene_entity_cast_y, scene_entity_collide, scene_entity_count,
  scene_entity_move_x, scene_entity_move_y, scene_entity_remove, scene_init, scene_tile_at, screen_flash,
  sound_from_mml, sound_from_preset, sound_load_resource, sound_play, storage_get, storage_set, Tiled, type TiledItem,
  TiledScene, TileMap, text_draw_styled, tile_class, tile_draw, tiledscene_draw, tiledscene_find,
  tiledscene_load_resource, tilemap_copy,
} from 'jamcart';

// Speeds are in pixels a step, at 60 steps a second. Change one and save while `jamcart dev` runs.
const RUN_SPEED = 1.8;
const JUMP_SPEED = 4.6;
const GRAVITY = 0.22;
const GRIP = 0.2;
const GROUND = 1; // The collision layer of solid tiles.
const [BLACK, ORANGE, YELLOW, WHITE] = [1, 4, 5, 13]; // Places in the palette of cart.json.

declare module 'jamcart' {
  interface SceneEntity {
    item: TiledItem;
    vx: number;
    vy: number;
  }
}

const level = tiledscene_load_resource(new Tiled(), new TiledScene(), 'level.tmx');
const bunny = bitmap_load_resource(new Bitmap(), 'bunny.png');
bunny.tile_width = bunny.tile_height = 24;
const jump_sound = sound_load_resource(new Sound(), 'jump.wav');
const carrot_sound = sound_from_preset(new Sound(), 'coin');
const hurt_sound = sound_from_preset(new Sound(), 'hit');
const win_sound = sound_from_preset(new Sound(), 'powerup');
const music = sound_from_mml(
  new Sound(),
  't132 @pulse v4 @env5,220,30,80 o5 l8 [c f a4 g f d4 | c f a >c< a4 r4 | b- a g4 a g f d : e g >c4< g4 r4] c4 e g f4 r4',
  '@triangle v7 q5 o3 l4 [f >c< d a | f >c< f a | g >d< d a : c g c e] c g f r',
);

export const scene = new Scene();
export let hero: SceneEntity;
export let state: 'playing' | 'hurt' | 'won';
let time = 0;
let facing = 1;
const puff = { x: 0, y: 0, color: WHITE, size: 0 };

export function init(): void {
  music.flags = SoundFlag_Loop;
  sound_play(music);
  level_start();
}

/** Builds the scene afresh from the map, where each object with a class becomes an entity of that type. */
function level_start(): void {
  scene_init(scene);
  scene.tilemap = tilemap_copy(new TileMap(), (tiledscene_find(level, 'ground') as TiledItem).tilemap);
  for (const item of level.items.filter((item) => item.class)) {
    const entity = Object.assign(scene_entity_add(scene, item.rect, 0, GROUND, item.class), { item, vx: 0, vy: 0 });
    if (item.class === 'hero') hero = entity;
    item.visible = true;
  }
  state = 'playing';
  time = 0;
}

function feedback(sound: Sound, color: number): void {
  sound_play(sound);
  Object.assign(puff, { x: rect_center_x(hero.box), y: hero.box.max_y - 4, color, size: 4 });
}

function hero_move(jump: boolean): void {
  const run = Number(button_down(BUTTON_RIGHT)) - Number(button_down(BUTTON_LEFT));
  facing = run || facing;
  if (run || time) time += CORE.time_delta; // The clock waits for the first move.
  hero.vx = approach(hero.vx, run * RUN_SPEED, GRIP);
  hero.vy += GRAVITY;
  if (jump && !scene_entity_cast_y(scene, hero, 1)) {
    hero.vy = -JUMP_SPEED;
    feedback(jump_sound, WHITE);
  }
  if (!scene_entity_move_x(scene, hero, hero.vx)) hero.vx = 0;
  if (!scene_entity_move_y(scene, hero, hero.vy)) hero.vy = 0;
}

function hero_touch(): void {
  const carrot = scene_entity_collide(scene, hero, 'carrot');
  const tile = scene_tile_at(scene, rect_center_x(hero.box), rect_center_y(hero.box));
  if (carrot) {
    scene_entity_remove(scene, carrot);
    carrot.item.visible = false;
    feedback(carrot_sound, ORANGE);
  } else if ((tile && tile_class(tile) === 'hazard') || hero.box.min_y > level.rect.max_y) {
    state = 'hurt';
    screen_flash(0.2);
    feedback(hurt_sound, WHITE);
  } else if (scene_entity_collide(scene, hero, 'home') && scene_entity_count(scene, 'carrot') === 0) {
    state = 'won';
    if (time < storage_get('best', Infinity)) storage_set('best', time);
    feedback(win_sound, YELLOW);
  }
}

function say(text: string, x: number, y: number, color = WHITE, scale = 1): void {
  text_draw_styled(text, x, y, color, { align: 'center', outline: BLACK, scale });
}

function draw(): void {
  const x = rect_center_x(hero.box);
  camera_set(x, hero.box.max_y, level.rect);
  tiledscene_draw(level);
  say('Arrows: run   Z or Up: jump', 160, 84);
  let frame = hero.vx ? 2 + ((CORE.frame >> 2) % 4) : (CORE.frame >> 5) % 2;
  if (scene_entity_cast_y(scene, hero, 1)) frame = hero.vy < 0 ? 6 : 7;
  if (state !== 'playing') frame = state === 'hurt' ? 8 : 9 + ((CORE.frame >> 4) % 2);
  CORE.canvas.flags = facing < 0 ? DrawFlags_FlipH : 0;
  tile_draw(bunny, frame, x - 12, hero.box.max_y - 24);
  CORE.canvas.flags = 0;
  puff.size -= 0.2;
  for (let angle = 0; angle < 6 && puff.size > 0; angle++) {
    const reach = 20 - puff.size * 4;
    circle_draw(puff.x + Math.cos(angle) * reach, puff.y + Math.sin(angle) * reach, puff.size / 1.5, puff.color);
  }
  camera_reset();
  say(`${scene_entity_count(scene, 'carrot')} to go`, 30, 5);
  say(time.toFixed(1), 300, 5);
  if (state === 'playing') return;
  say(state === 'won' ? 'Home!' : 'Ouch!', 160, 36, YELLOW, 3);
  if (state === 'won') say(`Time ${time.toFixed(2)}   Best ${storage_get('best', 0).toFixed(2)}`, 160, 68);
  say('Jump to play again', 160, 82);
}

export function step(): void {
  const jump = button_pressed(BUTTON_A) || button_pressed(BUTTON_UP);
  if (state === 'playing') {
    hero_move(jump);
    hero_touch();
  } else if (jump) level_start();
  draw();
}
