// Sprites through the kernel against the plain blitter, and what flips, masks, the draw list and the screen cost.

import binary from '../../dist/kernel.js';
import { host, machine_boot } from './support/machine.js';
import { best_times } from './support/measure.js';
import { figure, table_row, table_start } from './support/table.js';

const COUNT = 10_000;
const { jam, machine, step } = await machine_boot({ width: 320, height: 240 });
const { canvas } = jam.CORE;
const random = jam.rand_init(new jam.Random(), 1);
const spots = Array.from({ length: COUNT }, () => ({
  x: jam.rand_ir(random, -8, 319),
  y: jam.rand_ir(random, -8, 239),
  z: jam.rand_ir(random, 0, 255),
}));

function disc(size) {
  const color = (_, i) =>
    Math.hypot(2 * (i % size) + 1 - size, 2 * Math.floor(i / size) + 1 - size) <= size ? 3 + (i & 7) : 0;
  return jam.bitmap_init(new jam.Bitmap(), size, size, Array.from({ length: size * size }, color));
}

/** The same picture outside the kernel's memory, which only the plain blitter reaches. */
const plain = (bitmap) => Object.assign(new jam.Bitmap(), bitmap, { pixels: bitmap.pixels.slice() });

function sprites_draw(bitmap, flags) {
  canvas.flags = flags;
  for (let i = 0; i < COUNT; i++) jam.bitmap_draw(bitmap, spots[i].x, spots[i].y);
  canvas.flags = 0;
}

const { DrawFlags_FlipH, DrawFlags_FlipV, DrawFlags_Mask, DrawFlags_FlipD } = jam;
const STYLES = {
  FlipH: DrawFlags_FlipH,
  FlipV: DrawFlags_FlipV,
  Mask: DrawFlags_Mask,
  'Mask and FlipH': DrawFlags_Mask | DrawFlags_FlipH,
  FlipD: DrawFlags_FlipD,
};

table_start('10,000 sprites', 'ms', 'plain JavaScript, ms', ...Object.keys(STYLES).map((name) => `${name}, times`));
for (const size of [8, 16, 32]) {
  const bitmap = disc(size);
  const jobs = [0, ...Object.values(STYLES)].map((flags) => () => sprites_draw(bitmap, flags));
  const [upright, ...styled] = best_times(jobs, 1500);
  const slow = plain(bitmap);
  const [javascript] = best_times([() => sprites_draw(slow, 0)], 500);
  table_row(
    `${size} x ${size}`,
    figure(upright, 3),
    figure(javascript, 2),
    ...styled.map((time) => figure(time / upright, 2)),
  );
}

const sprite = disc(16);
const sprites_push = () => {
  for (let i = 0; i < COUNT; i++) jam.bitmap_draw_push(sprite, spots[i].x, spots[i].y, 0, 0, null, spots[i].z);
};
const map = jam.tilemap_init(new jam.TileMap(), 64, 64, 8, 8);
const tileset = Object.assign(disc(128), { tile_width: 8, tile_height: 8 });
for (const tile of map.tiles) Object.assign(tile, { tileset, index: jam.rand_ir(random, 0, 255) });
Object.assign(map, { offset_x: -3, offset_y: -5 });
const rgba = new Int32Array(320 * 240);

table_start('On 320 x 240', 'µs');
for (const [name, job] of [
  ['10,000 sprites of 16 x 16, pushed, sorted and drawn', () => step(sprites_push)],
  ['A screen of 8 x 8 tiles', () => jam.tilemap_draw(map)],
  ['Palette indices to colours', () => host.screen_convert(machine, rgba)],
]) {
  table_row(name, figure(best_times([job], 1000)[0] * 1000, 1));
}

const memory = new WebAssembly.Memory({ initial: 4 });
const kernel_module = new WebAssembly.Module(Uint8Array.from(binary, (char) => char.charCodeAt(0)));
const { copy_16 } = new WebAssembly.Instance(kernel_module, { js: { memory } }).exports;
const inside = spots.map(({ x, y }) => ({ x: jam.clamp(x, 0, 304), y: jam.clamp(y, 0, 224) }));
const stages = {
  'The kernel and the call to it, and nothing else': () => {
    for (let i = 0; i < COUNT; i++) copy_16(4096 + inside[i].y * 320 + inside[i].x, 320, 0, 16);
  },
  '`bitmap_draw`, wholly in view': () => {
    for (let i = 0; i < COUNT; i++) jam.bitmap_draw(sprite, inside[i].x, inside[i].y);
  },
  '`bitmap_draw`, with a sixth of them clipped, as in the race': () => sprites_draw(sprite, 0),
};
table_start('One 16 x 16 sprite', 'ns');
for (const [i, time] of best_times(Object.values(stages), 1500).entries())
  table_row(Object.keys(stages)[i], figure((time * 1e6) / COUNT, 1));
