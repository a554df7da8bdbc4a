// What a frame allocates in the runtime, and whether an hour of the template leaves the heap flat.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './support/carts.js';
import { cart_start, machine_boot } from './support/machine.js';
import { bytes_allocated } from './support/measure.js';
import { figure, table_row, table_start } from './support/table.js';

const assets = path.join(ROOT, 'cart-template/assets');
const files = Object.fromEntries(
  fs.readdirSync(assets).map((name) => [`assets/${name}`, fs.readFileSync(path.join(assets, name))]),
);
const { jam, step } = await machine_boot({}, files);
const level = jam.tiledscene_load_resource(new jam.Tiled(), new jam.TiledScene(), 'level.tmx');
const sprites = jam.tileset_load_resource(new jam.Bitmap(), 'sprites.png', 24, 24);
const scene = Object.assign(jam.scene_init(new jam.Scene()), { tilemap: jam.tiledscene_get(level, 'ground').tilemap });
const heroes = Array.from({ length: 20 }, (_, i) =>
  jam.scene_entity_add(scene, jam.rect_make_size(80 + i * 30, 20, 12, 16), 2, 3, 'hero'),
);
const found = [];
const panel = jam.rect_make(4, 4, 90, 30);

/** A game's frame that allocates nothing itself. */
function frame() {
  const sway = jam.CORE.frame & 64 ? 1.25 : -1.25;
  jam.camera_set(160 + (jam.CORE.frame & 511), 100, level.rect);
  jam.canvas_clear(1);
  jam.tiledscene_draw(level);
  jam.scene_entity_list(scene, 'hero', found);
  for (let i = 0; i < heroes.length; i++) {
    const hero = heroes[i];
    jam.scene_entity_move_x(scene, hero, jam.button_down(jam.BUTTON_A) ? 0 : sway);
    jam.scene_entity_move_y(scene, hero, 2);
    jam.scene_entity_collide(scene, hero, 'hero', 1);
    jam.CORE.canvas.flags = i & 1;
    jam.tile_draw_push(sprites, i % 4, hero.box.min_x, hero.box.min_y, hero.box.max_y);
    jam.circle_draw_push(hero.box.min_x, hero.box.max_y, 3, 2, 0);
  }
  jam.CORE.canvas.flags = 0;
  jam.camera_reset();
  jam.frame_draw(panel, 2, jam.Edge_All, 1);
  jam.line_draw(0, 0, 99, 40, 2);
  jam.text_draw_push('Score', 8, 8, 2, 999);
}

const frames = (count) => {
  for (let i = 0; i < count; i++) step(frame);
};
frames(30_000);
table_start('Once warm', 'bytes a frame');
table_row('A map, 20 moving and sorted sprites, shapes and text', figure(bytes_allocated(() => frames(200)) / 200, 1));

const demo = JSON.parse(fs.readFileSync(path.join(ROOT, 'test/fixtures/demos/starter.replay'), 'utf8'));
const inputs = new Map(demo.inputs.map(([at, ...events]) => [at, events]));
const game = await cart_start(path.join(ROOT, 'cart-template'));

table_start('The template, played', 'heap without the recording, KB', 'recording as a replay, KB', 'µs a step');
let recorded = 0;
for (let minute = 10, at = 0; minute <= 60; minute += 10) {
  const start = performance.now();
  for (; at < minute * 3600; at++) game.step(inputs.get(at % demo.frames) ?? []);
  const microseconds = ((performance.now() - start) / 36_000) * 1000;
  const { inputs: keys, hashes } = game.session.recording;
  recorded += JSON.stringify([keys.splice(0), hashes.splice(0)]).length;
  globalThis.gc();
  table_row(
    `${minute} minutes`,
    figure(process.memoryUsage().heapUsed / 1024),
    figure(recorded / 1024),
    figure(microseconds),
  );
}
