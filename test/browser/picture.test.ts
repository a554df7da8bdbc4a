import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { beforeAll, expect, test } from 'vitest';
import { chromium_launch } from '../support/browser_find.js';
import {
  after_test,
  bundled,
  canvas_bytes,
  eventually,
  page_create,
  page_open,
  serve,
  simulate,
} from '../support/pages.ts';

let file;
beforeAll(async () => {
  file = await bundled({ 'cart.json': { width: 64, height: 40, palette: ['#ff0000', '#00ff00'] } });
});

function checkers() {
  for (let i = 0; i < 64 * 40; i++) jam.CORE.canvas.bitmap.pixels[i] = 1 + ((i + (i >> 6)) & 1);
  refresh();
}

/** The lengths of the runs of one colour along a line of a screenshot. */
function runs({ data, width }, x, y, step_x, step_y, count) {
  const found = [];
  for (let i = 0; i < count; i++) {
    const color = data.readUInt32BE(((y + i * step_y) * width + x + i * step_x) * 4);
    if (found.at(-1)?.color === color) found.at(-1).length++;
    else found.push({ color, length: 1 });
  }
  return found;
}

async function mouse_at(page, x, y) {
  const box = await page.locator('canvas').boundingBox();
  await page.mouse.move(box.x + ((x + 0.5) / 64) * box.width, box.y + ((y + 0.5) / 40) * box.height);
  return page.evaluate(() => refresh() ?? [jam.CORE.mouse_x, jam.CORE.mouse_y]);
}

test.each([
  [1, 801, 603],
  [1.25, 777, 555],
  [1.5, 1003, 411],
  [2.625, 411, 731],
])('pixels are even, sharp and centred at a ratio of %s in %s x %s', async (ratio, width, height) => {
  // A real scale factor: an emulated one stretches a page that was laid out at 1.
  const browser = await chromium_launch(`--force-device-scale-factor=${ratio}`, `--window-size=${width},${height}`);
  after_test(() => browser.close());
  const page = await browser.newPage({ viewport: null });
  await page.addInitScript(simulate);
  await page.goto(pathToFileURL(file).href);
  await eventually(() => page.evaluate(() => window.boots)).toBe(1);
  await page.evaluate(checkers);
  const { data } = await (await page.context().newCDPSession(page)).send('Page.captureScreenshot');
  const shot = PNG.sync.read(Buffer.from(data, 'base64'));
  const scale = Math.floor(Math.min(shot.width / 64, shot.height / 40));
  const across = runs(shot, 0, shot.height >> 1, 1, 0, shot.width);
  const down = runs(shot, shot.width >> 1, 0, 0, 1, shot.height);
  for (const [line, count] of [
    [across, 64],
    [down, 40],
  ]) {
    const margins = line.filter(({ color }) => color === 0xff).map(({ length }) => length);
    expect(line.filter(({ color }) => color !== 0xff).map(({ length }) => length)).toEqual(Array(count).fill(scale));
    expect(Math.abs((margins[0] ?? 0) - (margins[1] ?? 0))).toBeLessThanOrEqual(2);
  }
  expect(await mouse_at(page, 63, 7)).toEqual([63, 7]);
});

test('a window smaller than the game shows all of it', async () => {
  const page = await page_open(file);
  await page.setViewportSize({ width: 48, height: 48 });
  await eventually(() => page.locator('canvas').boundingBox()).toEqual({ x: 0, y: 9, width: 48, height: 30 });
  expect(await mouse_at(page, 42, 22)).toEqual([42, 22]);
});

test('a cart can go fullscreen and set the title', async () => {
  const page = await page_open(file);
  await page.evaluate(() => {
    window.on_step = () => jam.key_pressed(jam.KEY_F) && jam.window_fullscreen_toggle();
    jam.window_title('<b>Level 2');
  });
  await page.keyboard.press('f');
  await page.refresh();
  await eventually(() => page.evaluate(() => Boolean(document.fullscreenElement?.querySelector('canvas')))).toBe(true);
  expect(await mouse_at(page, 5, 39)).toEqual([5, 39]);
  expect(await page.title()).toBe('<b>Level 2');
});

test('a page whose policy refuses WebAssembly and eval draws the same picture', async () => {
  const pictures = [];
  for (const headers of [
    {},
    { 'Content-Security-Policy': "default-src data:; script-src 'unsafe-inline'; style-src 'unsafe-inline'" },
  ]) {
    const page = await page_create({}, simulate);
    await page.goto(`${await serve({ '/index.html': fs.readFileSync(file) }, headers)}/index.html`);
    await eventually(() => page.evaluate(() => window.boots)).toBe(1);
    await page.evaluate(() => {
      jam.text_draw('Sprites', -2, 3, 2);
      refresh();
    });
    pictures.push(await canvas_bytes(page));
  }
  expect(pictures[0].some((byte, i) => byte && i % 4 === 1)).toBe(true);
  expect(pictures[1].equals(pictures[0])).toBe(true);
});
