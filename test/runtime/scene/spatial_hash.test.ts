import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as jam from '../../../runtime/index.ts';
import { many, places, SETTINGS, spread } from './worlds.ts';

test('a hash finds exactly the fractional boxes and points in a rect, oldest first', () => {
  const rects = places.map(({ x, y, width, height }) => jam.rect_make_size(x / 4, y / 4, width / 4, height / 4));
  const points = places.map(({ x, y }) => jam.rect_make_size(x / 4, y / 4, 0, 0));
  const with_area = rects.filter((rect) => jam.rect_overlaps(rect, rect));
  const steps = fc.tuple(spread(0, 60), fc.option(fc.oneof(with_area, points)), rects);
  const property = fc.property(fc.constantFrom(1, 3, 32), many(steps, 150), (cell_size, script) => {
    const hash = jam.spatialhash_init(new jam.SpatialHash(), cell_size);
    const boxes = new Map();
    const out = [];
    for (const [item, box, rect] of script) {
      if (box) {
        jam.spatialhash_set(hash, item, box);
        boxes.set(item, box);
      } else expect(jam.spatialhash_remove(hash, item)).toBe(boxes.delete(item));
      const is_in = (own) =>
        jam.rect_width(own) ? jam.rect_overlaps(own, rect) : jam.rect_contains_point(rect, own.min_x, own.min_y);
      const want = [...boxes.keys()].filter((key) => is_in(boxes.get(key)));
      expect([jam.spatialhash_list_in(hash, rect, out), jam.spatialhash_count(hash)]).toEqual([want, boxes.size]);
    }
  });
  fc.assert(property, { ...SETTINGS, numRuns: 80 });
});

test('a hash copies boxes, refuses bad ones and can be cleared', () => {
  const hash = new jam.SpatialHash();
  const box = jam.rect_make(0, 0, 8, 8);
  jam.spatialhash_set(hash, 'tree', box);
  box.min_x = 9;
  expect(() => jam.spatialhash_set(hash, 'tree', box)).toThrow(/^spatialhash_set: .*inside out/);
  const around = jam.rect_make(0, 0, 1, 1);
  expect(jam.spatialhash_list_in(hash, around)).toEqual(['tree']);
  jam.spatialhash_clear(hash);
  expect([jam.spatialhash_list_in(hash, around), jam.spatialhash_count(hash)]).toEqual([[], 0]);
});
