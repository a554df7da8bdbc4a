import { beforeAll, expect, test } from 'vitest';
import { bundled, page_open } from '../support/pages.ts';

let file;
beforeAll(async () => {
  file = await bundled();
});

test('ten seconds are 600 steps on displays from 30 to 240 Hz', async () => {
  const page = await page_open(file);
  for (const hz of [30, 50, 59.94, 60, 75, 90, 120, 144, 165, 240]) {
    const steps = await page.evaluate((hz) => {
      const before = jam.CORE.frame;
      refresh(Math.round(hz * 10), hz);
      return jam.CORE.frame - before;
    }, hz);
    expect(Math.abs(steps - 600), `${hz} Hz`).toBeLessThanOrEqual(4);
  }
});

test('at 59.94 Hz with jitter, nearly every refresh is one step', async () => {
  const page = await page_open(file);
  const uneven = await page.evaluate(() => {
    const random = jam.rand_init(new jam.Random(), 5);
    return Array.from({ length: 3000 }).filter(() => {
      const before = jam.CORE.frame;
      refresh(1, 59.94, jam.rand_fr(random, -1, 1));
      return jam.CORE.frame - before !== 1;
    }).length;
  });
  expect(uneven).toBeLessThanOrEqual(6);
});

test('after a stall the game catches up by a few steps', async () => {
  const page = await page_open(file);
  await page.refresh(10);
  await page.refresh(1, 0.1);
  expect(await page.evaluate(() => jam.CORE.frame)).toBeLessThanOrEqual(14);
});

test('Math.random is seeded anew for each play, and the page keeps its own', async () => {
  const draw = async () =>
    (await page_open(file)).evaluate(() => {
      const own = Math.random;
      const seen = {};
      window.on_step = () => Object.assign(seen, { number: Math.random(), swapped: Math.random !== own });
      refresh();
      return { ...seen, restored: Math.random === own && `${own}`.includes('native code') };
    });
  const [first, second] = [await draw(), await draw()];
  expect(first).toMatchObject({ swapped: true, restored: true });
  expect(first.number).not.toBe(second.number);
});
