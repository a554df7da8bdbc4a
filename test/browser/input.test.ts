import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { bundled, eventually, page_create, page_open, serve, simulate } from '../support/pages.ts';

let file;
beforeAll(async () => {
  file = await bundled();
});

/** In the page: what one step sees, as the value of `expression`. */
function in_step(expression) {
  let value;
  window.on_step = () => {
    value = new Function(`with (jam) return ${expression}`)();
  };
  refresh();
  return value;
}

const BUTTONS = ['LEFT', 'RIGHT', 'UP', 'DOWN', 'A', 'B', 'X', 'Y', 'START'];
const held = (page, player = 0) =>
  page.evaluate(in_step, `${JSON.stringify(BUTTONS)}.filter((name) => button_down(jam['BUTTON_' + name], ${player}))`);

/** In the page: sends a key event, and says whether the browser would have acted on it too. */
const send_key = (init) => dispatchEvent(new KeyboardEvent('keydown', { cancelable: true, ...init }));

test('a tap shorter than a frame is seen by one step only, even while catching up', async () => {
  const page = await page_open(file);
  await page.refresh(2);
  await page.keyboard.press('Space');
  const seen = await page.evaluate(() => {
    const steps = [];
    window.on_step = () => steps.push([jam.key_pressed(jam.KEY_SPACE), jam.key_released(jam.KEY_SPACE)]);
    refresh(1, 30);
    return steps;
  });
  expect(seen).toEqual([
    [true, true],
    [false, false],
  ]);
});

test('keys are physical and text is as typed, on AZERTY', async () => {
  const page = await page_open(file);
  await page.evaluate(send_key, { code: 'KeyW', key: 'z' });
  await page.evaluate(send_key, { code: 'Digit2', key: 'é' });
  await page.evaluate(send_key, { code: 'Digit0', key: '@', ctrlKey: true, altKey: true });
  await page.evaluate(send_key, { code: 'KeyC', key: 'c', ctrlKey: true });
  const seen = await page.evaluate(
    in_step,
    '[key_down(KEY_W), key_down(KEY_Z), button_down(BUTTON_UP), CORE.key_text]',
  );
  expect(seen).toEqual([true, false, true, 'zé@']);
  expect(await page.evaluate(in_step, 'CORE.key_text')).toBe('');
});

test("the browser's shortcuts still work, and Tab is the cart's only if it asks", async () => {
  const page = await page_open(file);
  const shortcuts = [
    { code: 'KeyR', key: 'r', ctrlKey: true },
    { code: 'KeyL', key: 'l', metaKey: true },
    { code: 'ArrowLeft', key: 'ArrowLeft', altKey: true },
    ...['F5', 'F11', 'F12', 'Tab'].map((code) => ({ code, key: code })),
  ];
  for (const shortcut of shortcuts) expect(await page.evaluate(send_key, shortcut), shortcut.code).toBe(true);
  await page.evaluate(in_step, 'key_down(KEY_TAB)');
  expect(await page.evaluate(send_key, { code: 'Tab', key: 'Tab' })).toBe(false);
});

test('mouse buttons, chords and the wheel reach the cart', async () => {
  const page = await page_open(file);
  const state = '[key_down(KEY_MOUSE_LEFT), key_down(KEY_MOUSE_RIGHT), key_down(KEY_MOUSE_MIDDLE)]';
  await page.mouse.move(400, 300);
  await page.mouse.down();
  await page.mouse.down({ button: 'right' });
  expect(await page.evaluate(in_step, state)).toEqual([true, true, false]);
  await page.mouse.up();
  await page.mouse.down({ button: 'middle' });
  expect(await page.evaluate(in_step, state)).toEqual([false, true, true]);
  await page.mouse.wheel(0, -240);
  await eventually(() => page.evaluate(in_step, 'mouse_wheel()')).toBe(-2);
  expect(await page.evaluate(in_step, 'mouse_wheel()')).toBe(0);
});

test('in an iframe a click gives it the keys, the page does not scroll, and no key sticks', async () => {
  const outer =
    '<input><br><iframe src="game.html" width="640" height="400"></iframe><div style="height:4000px"></div>';
  const page = await page_create({}, simulate);
  await page.goto(`${await serve({ '/index.html': outer, '/game.html': fs.readFileSync(file) })}/index.html`);
  const game = page.frames()[1];
  await eventually(() => game.evaluate(() => window.boots)).toBe(1);
  await page.click('input');
  await page.mouse.click(300, 200);
  await page.keyboard.down('ArrowDown');
  await page.keyboard.down('Space');
  expect(await held(game)).toEqual(['DOWN', 'A']);
  await page.screenshot();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.click('input');
  expect(await held(game)).toEqual([]);
});

test('gamepads are hot-plugged into four players, with a dead zone', async () => {
  const page = await page_open(file, {}, () => {
    window.pads = [];
    navigator.getGamepads = () => window.pads;
  });
  const plug = (index, axes, pressed) =>
    page.evaluate(
      ([index, axes, pressed]) => {
        pads[index] = axes && {
          axes,
          buttons: Array.from({ length: 17 }, (_, i) => ({ pressed: pressed.includes(i) })),
        };
      },
      [index, axes, pressed],
    );
  await plug(2, [0.2, -0.2], [0]);
  expect(await held(page)).toEqual(['A']);
  await plug(0, [0.9, -0.6], [3, 14]);
  await plug(1, [0, 0], [1]);
  await plug(3, [0, 0], [2]);
  expect([await held(page, 1), await held(page, 2), await held(page, 3)]).toEqual([
    ['LEFT', 'RIGHT', 'UP', 'Y'],
    ['B'],
    ['X'],
  ]);
  await plug(2, null);
  expect([await held(page, 0), await held(page, 2)]).toEqual([[], ['B']]);

  await plug(1, [0, 0], [8]);
  await page.refresh();
  expect(await page.getByRole('dialog').count()).toBe(1);
  for (const pressed of [[13], [0]]) {
    await plug(1, [0, 0], pressed);
    await page.refresh();
  }
  expect(await page.evaluate(() => boots)).toBe(2);
  expect(await held(page, 2)).toEqual([]);
});

test.each([
  ['upright', 390, 844],
  ['sideways', 844, 390],
])('a phone held %s gets a multi-touch pad beside the game', async (_, width, height) => {
  const page = await page_open(file, {
    viewport: { width, height },
    hasTouch: true,
    isMobile: true,
    deviceScaleFactor: 3,
  });
  const game = await page.locator('canvas').boundingBox();
  const faces = await Promise.all(BUTTONS.map((_, i) => page.locator(`[data-button="${i}"]`).boundingBox()));
  const overlaps = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  expect(faces.filter((face) => overlaps(face, game))).toEqual([]);

  const session = await page.context().newCDPSession(page);
  const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
  await touch('touchStart', middle(faces[1]), middle(faces[4]), {
    x: game.x + game.width / 4,
    y: game.y + game.height / 2,
  });
  expect(await held(page)).toEqual(['RIGHT', 'A']);
  const [x, y, down] = await page.evaluate(in_step, '[CORE.mouse_x, CORE.mouse_y, key_down(KEY_MOUSE_LEFT)]');
  expect([Math.abs(x - 80) <= 1, Math.abs(y - 100) <= 1, down]).toEqual([true, true, true]);
  await touch('touchMove', { x: middle(faces[0]).x, y: middle(faces[2]).y }, middle(faces[5]));
  await eventually(() => held(page)).toEqual(['LEFT', 'UP', 'B']);
  await touch('touchEnd');
  expect(await held(page)).toEqual([]);

  await page.getByRole('button', { name: 'Menu' }).tap();
  await page.getByText('Restart').tap();
  await eventually(() => page.evaluate(() => boots)).toBe(2);
});

test('a computer without touch shows no pad', async () => {
  const page = await page_open(file);
  expect(await page.locator('[data-button]').count()).toBe(0);
});
