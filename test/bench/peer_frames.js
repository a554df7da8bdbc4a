// Whole frames of 10,000 moving sprites in Chromium, in jamcart and in other engines.
import fs from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { HEIGHT, SIDE, sprites_create, sprites_move, WIDTH } from './peers/frames/motion.js';
import { stopwatch_install } from './peers/frames/stopwatch.js';
import { chromium_fastest, page_use, pictures_agreement } from './support/browser.js';
import { cart_bundle, folder_with } from './support/carts.js';
import { PEERS, peer_bundle, peer_title, peers_ensure } from './support/peers.js';
import { figure, table_row, table_start } from './support/table.js';

const SCREEN = { width: WIDTH, height: HEIGHT };
/** The first round is the warm-up. */
const ROUNDS = { rounds: 4, round_ms: 300, round_frames: 3 };

/** A ring with no symmetry in its colours, so that a flipped, shifted or opaque one makes another picture. */
const sprite = new PNG({ width: SIDE, height: SIDE });
for (let y = 0; y < SIDE; y++) {
  for (let x = 0; x < SIDE; x++) {
    const radius = Math.hypot(x - 7.5, y - 7.5);
    if (radius > 2 && radius < 8) sprite.data.set([x * 16, y * 16, 128, 255], (y * SIDE + x) * 4);
  }
}
const sprite_png = PNG.sync.write(sprite);

/** What the screen must show after `frame_count` frames, drawn by no engine. */
function picture_expected(frame_count) {
  const sprites = sprites_create();
  for (let frame = 0; frame < frame_count; frame++) sprites_move(sprites);
  const colors = new Uint32Array(Uint8Array.from(sprite.data).buffer);
  const pixels = new Uint32Array(WIDTH * HEIGHT);
  for (const { x: left, y: top } of sprites) {
    colors.forEach((color, at) => {
      const x = left + (at % SIDE);
      const y = top + Math.floor(at / SIDE);
      if (color && x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT) pixels[y * WIDTH + x] = color;
    });
  }
  return new Uint8Array(pixels.buffer);
}

async function measure(browser, name, file, renderer) {
  const settings = { renderer, sprite_url: `data:image/png;base64,${sprite_png.toString('base64')}` };
  const { results, frame_count, pixels } = await page_use(
    browser,
    file,
    SCREEN,
    (page) => page.evaluate(() => globalThis.measured),
    (page) => page.addInitScript(stopwatch_install, { ...SCREEN, ...ROUNDS, settings }),
  );
  const agreement = pictures_agreement(pixels, picture_expected(frame_count));
  if (agreement < 0.99) throw new Error(`${name} drew only ${figure(agreement * 100, 1)}% of the pixels right.`);
  const [best] = results.slice(1).sort((a, b) => a.whole - b.whole);
  return { ...best, agreement };
}

peers_ensure();
const source = (name) => fs.readFileSync(path.join(PEERS, 'frames', name));
const cart = folder_with({
  'main.js': source('jamcart.js'),
  'motion.js': source('motion.js'),
  'cart.json': JSON.stringify(SCREEN),
  'assets/sprite.png': sprite_png,
});
const entries = [
  ['jamcart', cart_bundle(cart)],
  ['Canvas `drawImage`', await peer_bundle('frames/canvas.js')],
];
for (const [name, method, script, renderers] of [
  ['littlejsengine', 'drawTile', 'littlejs.js', ['WebGL', 'canvas']],
  ['kaplay', 'drawSprite', 'kaplay.js', ['WebGL']],
  ['phaser', 'Blitter', 'phaser.js', ['WebGL', 'canvas']],
]) {
  const file = await peer_bundle(`frames/${script}`);
  for (const renderer of renderers) entries.push([`${peer_title(name)}, \`${method}\`, ${renderer}`, file, renderer]);
}

const { browser, renderer, has_gpu } = await chromium_fastest('--disable-frame-rate-limit', '--disable-gpu-vsync');
try {
  const columns = ['ms a frame', "times jamcart's", 'of that, ms in script', 'pixels right'];
  table_start('10,000 moving 16 x 16 sprites at 320 x 240', ...columns);
  let ours;
  for (const entry of entries) {
    const { whole, script, agreement } = await measure(browser, ...entry);
    ours ??= whole;
    table_row(entry[0], figure(whole, 2), figure(whole / ours, 1), figure(script, 2), `${figure(agreement * 100, 1)}%`);
  }
} finally {
  await browser.close();
}
console.log(`\nA frame is moving, drawing, rasterising and presenting, with vsync off. WebGL's renderer: ${renderer}.`);
if (!has_gpu) {
  console.log(
    'Headless Chromium has no GPU here, which handicaps the WebGL engines: their pixels are drawn by the processor.\n' +
      'With a GPU, expect their frames to come near their time in script, and the 2D canvas to be faster too.',
  );
}
