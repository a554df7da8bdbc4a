import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { console_with } from '../../support/carts.ts';

let jam;
let step;
let pixels;
beforeAll(async () => {
  ({
    jam,
    step,
    machine: { pixels },
  } = await console_with({ 'cart.json': { width: 16, height: 16 } }));
});

test('items run from low z to high, and equal z in the order pushed', () => {
  const depth = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer(), fc.double({ noNaN: true }), fc.constant(-0));
  const property = fc.property(fc.array(depth, { maxLength: 300 }), (depths) => {
    const order = [];
    step(() => depths.map((z, i) => jam.callback_draw_push(() => order.push(i), z)));
    expect(order).toEqual([...depths.keys()].sort((a, b) => (depths[a] > depths[b]) - (depths[a] < depths[b])));
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test('the list grows and never drops an item', () => {
  let count = 0;
  step(() => {
    for (let i = 0; i < 200_000; i++) jam.callback_draw_push(() => count++, i % 7);
  });
  expect(count).toBe(200_000);
});

test('pushed sprites draw what the same calls would, in the order of their z', () => {
  const sheet = jam.bitmap_init(
    new jam.Bitmap(),
    16,
    8,
    Array.from({ length: 128 }, (_, i) => i % 5 && i),
  );
  Object.assign(sheet, { tile_width: 8, tile_height: 8 });
  const small = fc.integer({ min: -9, max: 17 });
  const item = fc.record({
    x: small,
    y: small,
    z: small,
    shift: small,
    edge: small,
    flags: fc.nat(15),
    kind: fc.nat(2),
  });
  const picture = (items, suffix) => {
    step(() => {
      jam.clip_reset();
      jam.canvas_clear(0);
      for (const { x, y, z, shift, edge, flags, kind } of items) {
        Object.assign(jam.CORE.canvas, { translate_x: shift >> 2, flags: flags & (edge > 0 ? 15 : 0), mask: 200 + z });
        jam.clip_set(jam.rect_make(0, edge >> 2, 14, 16));
        if (kind === 0) jam[`tile_draw${suffix}`](sheet, 1, x, y, z);
        else
          jam[`bitmap_draw${suffix}`](sheet, x + 0.5, y, 1, 2, kind === 1 ? undefined : jam.rect_make(-1, 2, 9, 7), z);
      }
    });
    return [...pixels];
  };
  const property = fc.property(fc.array(item, { maxLength: 30 }), (items) => {
    expect(picture(items, '_push')).toEqual(
      picture(
        items.toSorted((a, b) => a.z - b.z),
        '',
      ),
    );
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});

test('a pushed bitmap shows its pixels as they are after the step', () => {
  const dot = jam.bitmap_init(new jam.Bitmap(), 1, 1, [3]);
  step(() => {
    Object.assign(jam.CORE.canvas, { translate_x: 0, flags: 0 });
    jam.clip_reset();
    jam.bitmap_draw_push(dot, 0, 0, 0, 0, null, 0);
    dot.pixels[0] = 4;
  });
  expect(pixels[0]).toBe(4);
});

test('what a callback does to the canvas ends with it, and the next step finds the canvas as it was left', () => {
  const seen = [];
  const look = () => seen.push(jam.CORE.canvas.mask++);
  step(() => {
    jam.CORE.canvas.mask = 5;
    jam.callback_draw_push(look, 0);
    jam.callback_draw_push(look, 0);
    jam.CORE.canvas.mask = 9;
  });
  step(look);
  expect(seen).toEqual([5, 5, 9]);
});

test('pushing from a callback is refused', () => {
  expect(() => step(() => jam.callback_draw_push(() => jam.pixel_draw_push(0, 0, 1, 0), 0))).toThrow('not *_draw_push');
});
