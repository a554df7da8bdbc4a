import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { bundled, eventually, page_create, serve, simulate } from '../support/pages.ts';

const KEY = 'jamcart:one';
const pages = {};
beforeAll(async () => {
  const carts = {
    one: { id: 'one', title: 'A' },
    renamed: { id: 'one', title: 'B' },
    other: { id: 'two', title: 'A' },
  };
  for (const [name, config] of Object.entries(carts)) {
    pages[`/${name}.html`] = fs.readFileSync(await bundled({ 'cart.json': config }));
  }
});

/** A page on one origin with all the games, and a function that opens one of them. */
async function site(stored, ...scripts) {
  const origin = await serve({ ...pages, '/blank.html': '<p>' });
  const page = await page_create({}, simulate, ...scripts);
  await page.goto(`${origin}/blank.html`);
  if (stored) await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, stored]);
  const open = async (name) => {
    await page.goto(`${origin}/${name}.html`);
    await eventually(() => page.evaluate(() => window.boots)).toBe(1);
  };
  await open('one');
  return { page, open };
}

const save_and_read = () => jam.storage_set('best', 7) ?? refresh() ?? jam.storage_get('best');

test('a saved game follows the id, not the title', async () => {
  const { page, open } = await site();
  await page.evaluate(() => {
    jam.storage_set('hero', { name: 'Zoë', keys: [1, null] });
    jam.storage_set('__proto__', 3);
    jam.storage_set('gone', 1);
    jam.storage_set('gone', undefined);
  });
  const read = () => page.evaluate(() => ['hero', '__proto__', 'gone'].map((key) => jam.storage_get(key, 'none')));
  await open('renamed');
  expect(await read()).toEqual([{ name: 'Zoë', keys: [1, null] }, 3, 'none']);
  await open('other');
  expect(await read()).toEqual(['none', 'none', 'none']);
});

test('a saved game of format 1 opens whole', async () => {
  const { page } = await site(fs.readFileSync(new URL('../fixtures/formats/save-1.json', import.meta.url), 'utf8'));
  expect(await page.evaluate(() => [jam.storage_get('best'), jam.storage_get('hero')])).toEqual([
    12.5,
    { name: 'Zoë' },
  ]);
});

test('where storage is blocked, values last through a restart', async () => {
  const { page } = await site(undefined, () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('denied', 'SecurityError');
      },
    }),
  );
  expect(await page.evaluate(save_and_read)).toBe(7);
  for (const key of ['Escape', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await page.evaluate(() => [boots, jam.storage_get('best')])).toEqual([2, 7]);
});

test('where storage is full, the old data stays and the new is saved once it fits', async () => {
  const { page } = await site('{"version":1,"values":{"old":1}}');
  const stored = () => page.evaluate((key) => JSON.parse(localStorage.getItem(key)).values, KEY);
  await page.evaluate(() => jam.storage_set('huge', 'x'.repeat(12_000_000)));
  expect([await page.evaluate(save_and_read), await stored()]).toEqual([7, { old: 1 }]);
  await page.evaluate(() => jam.storage_set('huge', undefined));
  expect(await stored()).toEqual({ old: 1, best: 7 });
});

test.each(['{"version":1,"val', '{"version":1,"values":null}', '{"version":2,"slots":[]}'])(
  'data that cannot be read is not destroyed: %s',
  async (text) => {
    const { page } = await site(text);
    expect(await page.evaluate(save_and_read)).toBe(7);
    expect(await page.evaluate(() => Object.values(localStorage))).toContain(text);
    expect(page.seen.errors).toEqual([]);
  },
);
