// How long the commands take, and how long from a save to the picture under `jamcart dev`.
import fs from 'node:fs';
import path from 'node:path';
import { chromium_launch } from '../support/browser_find.js';
import { dev_start } from '../support/dev_server.js';
import { folder_with, jamcart, ROOT } from './support/carts.js';
import { median } from './support/measure.js';
import { figure, table_row, table_start } from './support/table.js';

const folder = path.join(folder_with(), 'game');
jamcart(['new', folder]);

table_start('Command, on the template', 'ms, median of 5');
for (const args of [['--help'], ['run', folder, '--frames', '1'], ['pack', folder], ['bundle', folder]]) {
  table_row(args[0], figure(median(Array.from({ length: 5 }, () => jamcart(args).milliseconds))));
}

/** The demo's keys, over and over, for `seconds`. */
function replay_of(seconds) {
  const demo = JSON.parse(fs.readFileSync(path.join(ROOT, 'test/fixtures/demos/starter.replay'), 'utf8'));
  const frames = seconds * 60;
  const rounds = Array.from({ length: Math.ceil(frames / demo.frames) }, (_, round) =>
    demo.inputs.map(([frame, ...events]) => [frame + round * demo.frames, ...events]),
  );
  return Buffer.from(JSON.stringify({ ...demo, frames, inputs: rounds.flat(), hashes: [] }));
}

/** In the page: notes when a picture is shown whose last pixel is of a new colour. */
function pictures_watch() {
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (image, ...rest) {
    putImageData.call(this, image, ...rest);
    const color = `${image.data.slice(-4)}`;
    if (color !== window.color) Object.assign(window, { color, shown_at: Date.now() });
  };
}

const main = path.join(folder, 'main.ts');
const source = fs.readFileSync(main, 'utf8');
const server = await dev_start(folder);
const browser = await chromium_launch();
try {
  const page = await browser.newPage();
  await page.addInitScript(pictures_watch);
  await page.goto(server.url);
  await page.waitForFunction(() => window.color);
  table_start('From saving main.ts to the picture', 'ms, median of 7', 'worst');
  let version = 0;
  for (const seconds of [10, 300]) {
    await page.setInputFiles('#replay-file', {
      name: 'a.replay',
      mimeType: 'application/json',
      buffer: replay_of(seconds),
    });
    await page.waitForFunction(
      (last) => mode.textContent === 'paused' && Number(frame.textContent) === last,
      seconds * 60 - 1,
    );
    const times = [];
    for (let save = 0; save < 7; save++) {
      await page.waitForTimeout(300);
      const start = Date.now();
      fs.writeFileSync(main, source.replace(/\}\s*$/, `jam.pixel_draw(319, 179, ${4 + (version++ % 2)}); }`));
      await page.waitForFunction((start) => window.shown_at > start, start, { polling: 100 });
      times.push((await page.evaluate(() => window.shown_at)) - start);
    }
    table_row(`After ${seconds} s of play`, figure(median(times)), figure(Math.max(...times)));
  }
} finally {
  await browser.close();
  await server.stop();
}
