import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TiledItem, tileditem_path_length, tileditem_path_point } from '../../../runtime/index.ts';

const path_of = (shape, corners) =>
  Object.assign(new TiledItem(), { shape, points: corners.map(([x, y]) => ({ x, y })) });

test('a path agrees with a walk along it one pixel at a time, even where its points repeat', () => {
  const legs = fc.array(fc.tuple(fc.constantFrom([1, 0], [0, -1], [-0.6, 0.8]), fc.nat(9)), { maxLength: 6 });
  const property = fc.property(legs, (moves) => {
    const walk = [[5, -7]];
    const corners = [walk[0]];
    for (const [[dx, dy], pixels] of moves) {
      for (let i = 0; i < pixels; i++) walk.push([walk.at(-1)[0] + dx, walk.at(-1)[1] + dy]);
      corners.push(walk.at(-1));
    }
    const path = path_of('polyline', corners);
    expect(tileditem_path_length(path)).toBeCloseTo(walk.length - 1);
    for (let distance = -2; distance < walk.length + 2; distance++) {
      const [x, y] = walk[Math.max(distance, 0)] ?? walk.at(-1);
      expect(tileditem_path_point(path, distance)).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) });
    }
  });
  fc.assert(property, { seed: 7 });
});

test('a polygon closes, and goes round in both directions', () => {
  const path = path_of('polygon', [
    [0, 0],
    [30, 0],
    [30, 40],
  ]);
  expect(tileditem_path_length(path)).toBe(120);
  const out = { x: 0, y: 0 };
  for (const laps of [-2, -1, 0, 3]) {
    expect(tileditem_path_point(path, laps * 120, out)).toEqual({ x: 0, y: 0 });
    expect(tileditem_path_point(path, laps * 120 + 95, out)).toBe(out);
    expect(out).toEqual({ x: 15, y: 20 });
  }
  expect(tileditem_path_point(path_of('polygon', [[3, 4]]), 10)).toEqual({ x: 3, y: 4 });
});

test('another shape, or a distance that is not a number, is refused', () => {
  const door = Object.assign(new TiledItem(), { name: 'door' });
  expect(() => tileditem_path_length(door)).toThrow(/^tileditem_path_length: "door" \(rectangle\) has no path/);
  expect(() => tileditem_path_point(door, 0)).toThrow(/^tileditem_path_point: "door"/);
  expect(() => tileditem_path_point(path_of('polyline', [[0, 0]]), Number.NaN)).toThrow(/finite number, not NaN/);
});
