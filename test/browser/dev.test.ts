import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { rgba_png } from '../../tools/headless/picture.ts';
import { files_write, folder_with, jamcart } from '../support/carts.ts';
import { dev_start } from '../support/dev_server.js';
import { after_test, canvas_bytes, downloaded, eventually, page_create, simulate } from '../support/pages.ts';

const square = (...rgb) =>
  rgba_png(
    new Uint8Array(
      Array(16 * 8)
        .fill([...rgb, 255])
        .flat(),
    ),
    16,
  );

const map = (x) => `<map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8">
<tileset firstgid="1" name="ground" tilewidth="8" tileheight="8"><image source="../../art/ground.png"/></tileset>
<objectgroup><object id="1" name="start" x="${x}" y="0" width="8" height="8"/><object id="2" gid="2" x="40" y="32"/></objectgroup>
</map>`;

const main = ({ speed = 1, extra = '' } = {}) => `import * as jam from 'jamcart';
const sprite = jam.bitmap_load_resource(new jam.Bitmap(), 'hero.png');
const level = jam.tiledscene_load_resource(jam.tiled_init(new jam.Tiled()), new jam.TiledScene(), 'level.tmx');
const scene = jam.scene_init(new jam.Scene());
const hero = jam.scene_entity_add(scene, jam.tiledscene_find(level, 'start')!.rect, 1, 1, 'hero');
const luck = Math.random();
jam.sound_play(Object.assign(jam.sound_from_mml(new jam.Sound(), 't60 c1 d1'), { flags: jam.SoundFlag_Loop }));
export function step(): void {
  if (jam.key_down(jam.KEY_RIGHT)) jam.scene_entity_move_x(scene, hero, ${speed});
  if (jam.key_pressed(jam.KEY_S)) jam.storage_set('saves', jam.storage_get('saves', 0) + 1);
  ${extra}
  jam.canvas_clear(1);
  jam.tiledscene_draw(level);
  jam.bitmap_draw(sprite, hero.box.min_x, 0);
  globalThis.state = { frame: jam.CORE.frame, x: hero.box.min_x, luck, saves: jam.storage_get('saves', 0) };
}`;

/** Opens the panel on a cart whose hero has stood for 10 frames and then walked for 20. */
async function panel_open(files = {}) {
  const parent = folder_with({ 'art/ground.png': square(0, 0, 255) });
  const folder = files_write(path.join(parent, 'my gäme'), {
    'main.ts': main(),
    'cart.json': { width: 64, height: 32 },
    'assets/hero.png': square(255, 0, 0),
    'assets/level.tmx': map(0),
    ...files,
  });
  const server = await dev_start(folder);
  after_test(server.stop);
  const page = await page_create({ viewport: { width: 1100, height: 700 } }, simulate);
  await page.goto(server.url);
  const save = (changes) => files_write(folder, changes);
  const text = (id) => page.evaluate((id) => refresh(1, Infinity) ?? document.getElementById(id).innerText, id);
  const state = () => page.evaluate(() => window.state);
  const walk = async (frames) => {
    await page.keyboard.down('ArrowRight');
    await page.refresh(frames);
    await page.keyboard.up('ArrowRight');
  };
  const play = async () => {
    await page.waitForSelector('#game canvas');
    await eventually(() => text('mode')).toBe('live');
    await page.evaluate(() => {
      while (window.state?.frame !== 9) refresh();
    });
    await walk(20);
    await page.keyboard.press('Backquote');
    expect(await state()).toMatchObject({ frame: 29, x: 20 });
  };
  const pixel = async (x, y) => [...(await canvas_bytes(page)).subarray((y * 64 + x) * 4, (y * 64 + x) * 4 + 3)];
  if (!files['main.ts']) await play();
  return { page, folder, server, save, text, state, walk, pixel, play };
}

test('saving code, a PNG, a map or cart.json brings the game back at the same frame', async () => {
  const { page, save, state, pixel } = await panel_open();
  const { luck } = await state();
  save({ 'main.ts': main({ speed: 2 }) });
  await eventually(state).toMatchObject({ frame: 29, x: 40, luck });
  save({ 'assets/hero.png': square(0, 255, 0) });
  await eventually(() => pixel(40, 0)).toEqual([0, 255, 0]);
  save({ '../art/ground.png': square(255, 255, 0) });
  await eventually(() => pixel(40, 28)).toEqual([255, 255, 0]);
  save({ 'assets/level.tmx': map(5) });
  await eventually(state).toMatchObject({ frame: 29, x: 45 });
  save({ 'cart.json': { width: 80, height: 32, title: 'Wider' } });
  await eventually(() => page.title()).toBe('Wider');
  await eventually(async () => (await canvas_bytes(page)).length).toBe(80 * 32 * 4);
  await eventually(state).toMatchObject({ frame: 29, x: 45, luck });
  expect(page.seen.errors).toEqual([]);
});

test('one key restarts, with a new seed, and so does a save once that is chosen', async () => {
  const { page, save, state, text } = await panel_open();
  const { luck } = await state();
  await page.keyboard.press('F2');
  await eventually(() => text('frame')).toBe('–');
  await page.refresh(3);
  expect(await state()).toMatchObject({ x: 0, luck: expect.not.closeTo(luck, 9) });
  await page.uncheck('#keep-place');
  save({ 'main.ts': main({ speed: 2 }) });
  await eventually(() => text('frame')).toBe('–');
});

test('replaying never saves twice, and the music goes on from its place', async () => {
  const { page, save, state } = await panel_open();
  await page.keyboard.press('Backquote');
  await page.keyboard.press('s');
  await eventually(() => page.evaluate(() => refresh() ?? sources.length)).toBeGreaterThan(0);
  await page.keyboard.press('Backquote');
  const { frame } = await state();
  await page.evaluate(() => {
    window.writes = 0;
    Storage.prototype.setItem = () => window.writes++;
  });
  save({ 'main.ts': main({ speed: 3 }) });
  await eventually(state).toMatchObject({ frame, x: 60, saves: 1 });
  await page.keyboard.press('Backquote');
  await eventually(() => page.evaluate(() => refresh() ?? sources.at(-1).offset)).toBeCloseTo((frame + 1) / 60, 1);
  expect(await page.evaluate(() => [writes, JSON.parse(Object.values(localStorage)[0]).values])).toEqual([
    0,
    { saves: 1 },
  ]);
});

test.each([
  ['a syntax error', { 'main.ts': main({ extra: 'const broken = ;' }) }, /main\.ts:11:\d+[\s\S]*const broken = ;/],
  [
    'a throw',
    { 'main.ts': main({ extra: "if (jam.CORE.frame === 15) throw new Error('too far');" }) },
    /main\.ts:11:\d+: too far\s+in frame 15[\s\S]*11 │ +if \(jam/,
  ],
  ['a half-saved PNG', { 'assets/hero.png': square(1, 2, 3).subarray(0, 40) }, /assets\/hero\.png/],
  ['a broken cart.json', { 'cart.json': '{ "widht": 64 }' }, /Did you mean "width"/],
])('%s shows an overlay, and the fix comes back to the same place', async (_, damage, message) => {
  const { page, save, state, text } = await panel_open();
  save(damage);
  await eventually(() => text('overlay-text')).toMatch(message);
  await page.keyboard.press('Backquote');
  await page.refresh(10);
  await page.keyboard.press('Backquote');
  save({ 'main.ts': main({ speed: 2 }), 'assets/hero.png': square(255, 0, 0), 'cart.json': { width: 64, height: 32 } });
  await eventually(state).toMatchObject({ frame: 29, x: 40 });
  await eventually(() => text('overlay-text')).toBe('');
});

test('a cart that is broken from the start plays once it is fixed', async () => {
  const { save, text, play } = await panel_open({ 'main.ts': "import './missing.ts';\nexport function step() {}" });
  await eventually(() => text('overlay-text')).toContain('missing.ts');
  save({ 'main.ts': main() });
  await play();
});

test('frames step back and forward, the timeline scrubs, and a key takes over from there', async () => {
  const { page, state, text, walk, pixel } = await panel_open();
  for (const key of ['[', '[', '[', ']']) await page.keyboard.press(key);
  await eventually(state).toMatchObject({ frame: 27, x: 18 });
  expect([await pixel(17, 0), await pixel(18, 0)]).toEqual([
    [0, 0, 0],
    [255, 0, 0],
  ]);
  await page.fill('#scrubber', '13');
  await eventually(state).toMatchObject({ frame: 12, x: 3 });

  await page.click('#play');
  await eventually(() => text('mode')).toBe('replay');
  await page.refresh(4);
  const watched = await state();
  expect(watched.x).toBe(watched.frame - 9);
  await page.keyboard.press('s');
  await page.refresh(40);
  expect([await text('mode'), (await state()).x]).toEqual(['live', watched.x]);
  await walk(2);
  expect((await state()).x).toBeGreaterThan(watched.x);
});

test('slow motion runs a quarter of the steps', async () => {
  const { page, state } = await panel_open();
  await page.selectOption('#speed', '0.25');
  await page.click('#play');
  await page.refresh(80);
  expect(Math.abs((await state()).frame - 49)).toBeLessThanOrEqual(1);
});

test('a stretch loops, through an edit', async () => {
  const { page, save, state } = await panel_open();
  for (const [position, button] of [
    ['15', '#loop-start'],
    ['20', '#loop-end'],
  ]) {
    await page.fill('#scrubber', position);
    await page.click(button);
  }
  await page.click('#play');
  const places = () =>
    page.evaluate(async () => {
      const seen = new Set();
      for (let i = 0; i < 40; i++) {
        refresh();
        await new Promise((resolve) => setTimeout(resolve));
        seen.add(state.x);
      }
      return [Math.min(...seen), Math.max(...seen)];
    });
  await eventually(places).toEqual([5, 10]);
  save({ 'main.ts': main({ speed: 2 }) });
  await eventually(places).toEqual([10, 20]);
  expect((await state()).frame).toBeLessThan(20);
});

test('a long replay shows progress and can be stopped', async () => {
  const { page, save, text } = await panel_open();
  save({ 'main.ts': main({ extra: 'for (const end = Date.now() + 400; Date.now() < end; );' }) });
  await eventually(async () => (await text('mode')) && page.isVisible('#progress')).toBe(true);
  await page.evaluate(() => document.getElementById('cancel').click());
  await eventually(() => text('mode')).toBe('paused');
  expect(Number(await text('frame'))).toBeLessThan(29);
  expect(await page.getAttribute('#scrubber', 'max')).toBe('30');
});

test('a saved replay runs headless, loads again, and says where a changed cart diverges', async () => {
  const { page, folder, save, state, text } = await panel_open();
  const file = await downloaded(page, () => page.click('#replay-save'));
  expect(await jamcart(['run', folder, '--replay', file])).toMatchObject({ status: 0, stderr: '' });
  await page.keyboard.press('F2');
  await page.refresh(2);
  await page.setInputFiles('#replay-file', file);
  await eventually(state).toMatchObject({ frame: 29, x: 20 });
  expect(await text('notes')).toBe('');

  save({ 'main.ts': main({ speed: 2 }) });
  await eventually(state).toMatchObject({ x: 40 });
  await page.setInputFiles('#replay-file', file);
  await eventually(() => text('notes')).toContain('at frame 29');
  fs.writeFileSync(file, '{"format":"other"}');
  await page.setInputFiles('#replay-file', file);
  await eventually(() => text('notes')).toContain('it is not a jamcart replay');
});

test('the panel shows step times, boxes, the palette and numbered tiles, and leaves the picture alone', async () => {
  const { page, text } = await panel_open();
  const before = await canvas_bytes(page);
  expect(await text('graph-text')).toMatch(/mean \d+\.\d+ ms/);
  await page.check('#show-boxes');
  const box_left = await page.evaluate(() => {
    refresh();
    const { data } = boxes.getContext('2d').getImageData(0, (boxes.height * 4) / 32, boxes.width, 1);
    return Math.round((data.findIndex((byte, i) => byte && i % 4 === 3) / 4 / boxes.width) * 64);
  });
  expect(box_left).toBe(20);
  expect((await canvas_bytes(page)).equals(before)).toBe(true);

  await page.getByRole('tab', { name: 'Art' }).click();
  expect(await text('sheets')).toMatch(/hero\.png · 16×8\s+tileset ground · 8×8 tiles\s+0\s+1/);
  expect(await page.getAttribute('#palette div:nth-child(4)', 'title')).toBe('3: #ff0000');
});

test('the sound tab plays an effect, and gives the code that makes it', async () => {
  const { page, text } = await panel_open();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('tab', { name: 'Sound' }).click();
  await page.getByRole('button', { name: 'laser' }).click();
  expect(await text('sound-code')).toBe("sound_from_preset(new Sound(), 'laser', 1)");
  await page.fill('input[name=hold]', '3');
  await page.fill('input[name=decay]', '0.5');
  await eventually(() => page.evaluate(() => refresh() ?? sources.at(-1)?.seconds)).toBeCloseTo(3.5);
  await page.click('#sound-copy');
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^sound_from_effect\(new Sound\(\), \{.*hold: 3, decay: 0.5.*\}\)$/,
  );
});

test('the play outlives a restart of the server', async () => {
  const { page, folder, server, save, state } = await panel_open();
  const { luck } = await state();
  await server.stop();
  save({ 'main.ts': main({ speed: 2 }) });
  const reloaded = page.waitForEvent('load');
  after_test((await dev_start(folder, { port: new URL(server.url).port })).stop);
  await reloaded;
  await eventually(state).toMatchObject({ frame: 29, x: 40, luck });
});
