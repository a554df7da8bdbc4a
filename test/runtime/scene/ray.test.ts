import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as jam from '../../../runtime/index.ts';
import {
  add,
  describes,
  int,
  is_type,
  LIMIT,
  many,
  SETTINGS,
  scene_from,
  scene_new,
  spread,
  world_build,
  worlds,
} from './worlds.ts';

/** How far along the ray it crosses a blocking side of `item` from outside, found side by side; else Infinity. */
function crossing({ box, flags }, from, to) {
  if (box.min_x === box.max_x || box.min_y === box.max_y) return Infinity;
  const sides = [
    [jam.Edge_Left, 'x', 'y', box.min_x, 1],
    [jam.Edge_Right, 'x', 'y', box.max_x, -1],
    [jam.Edge_Top, 'y', 'x', box.min_y, 1],
    [jam.Edge_Bottom, 'y', 'x', box.max_y, -1],
  ];
  for (const [edge, axis, side, at, inward] of sides) {
    const [length, drift] = [(to[axis] - from[axis]) * inward, to[side] - from[side]];
    const run = (at - from[axis]) * inward;
    if (!(flags & edge) || run < 0 || run >= length) continue;
    // Scaled by the length, so that it is exact.
    const [min, max] = [box[`min_${side}`], box[`max_${side}`]].map((end) => (end - from[side]) * length - run * drift);
    const leaves_corner = run === 0 && (drift > 0 ? max === 0 : drift < 0 && min === 0);
    if (min <= 0 && (drift === 0 ? max > 0 : max >= 0) && !leaves_corner) return Math.abs(run / length);
  }
  return Infinity;
}

test('a ray stops at the first side that it crosses', () => {
  const coordinate = fc.oneof(
    spread(-70, 70),
    spread(-280, 280).map((n) => n / 4),
  );
  const point = fc.record({ x: coordinate, y: coordinate });
  const shapes = fc.constantFrom('any', 'any', 'level', 'upright', 'diagonal', 'long');
  const rays = fc.tuple(point, point, shapes, int(1, 3), fc.constantFrom(undefined, 'a'));
  const met_types = [0, 0, 0];
  const hit = new jam.RayHit();
  const property = fc.property(worlds, many(rays, 60), (world, cast) => {
    const { scene, items } = world_build(world);
    for (const [start, { x, y }, shape, mask, solid] of cast) {
      const [dx, dy] = { any: [x, y], level: [x, 0], upright: [0, y], diagonal: [x, -x], long: [x * 4e4, y * 4e4] }[
        shape
      ];
      const from = { x: world.origin + start.x, y: world.origin + start.y };
      const to = { x: from.x + dx, y: from.y + dy };
      let [fraction, met] = [1, undefined];
      for (const item of items()) {
        const counts = item.layer & mask && (item.tile || is_type(item.entity, solid));
        if (counts && crossing(item, from, to) < fraction) [fraction, met] = [crossing(item, from, to), item];
      }
      const free = jam.scene_ray_cast(scene, from.x, from.y, to.x, to.y, mask, hit, solid);
      expect([free, hit.fraction, describes(hit.item, hit.box, met)]).toEqual([!met, fraction, true]);
      expect(Math.hypot(hit.x - from.x - dx * fraction, hit.y - from.y - dy * fraction)).toBeLessThan(1e-5);
      met_types[hit.item.type]++;
    }
  });
  fc.assert(property, SETTINGS);
  expect(Math.min(...met_types)).toBeGreaterThan(200);
});

test('no ray slips between tiles that meet at a corner or along a seam', () => {
  expect(jam.scene_ray_cast(scene_from(['.#', '#.']), 4, 4, 12, 12, 1)).toBe(false);
  expect(jam.scene_ray_cast(scene_from(['.#', '.#']), 0, 8, 30, 8, 1)).toBe(false);
});

test('a ray leaves its shooter, and can bounce from where it hit', () => {
  const scene = scene_from(['...#', '...#']);
  const shooter = add(scene, 0, 0, 8, 16);
  const hit = new jam.RayHit();
  expect(jam.scene_ray_cast(scene, 4.1, 4.3, 100.7, 9, 1, hit)).toBe(false);
  expect([hit.x, hit.edge, hit.item.column]).toEqual([24, jam.Edge_Left, 3]);
  jam.scene_ray_cast(scene, hit.x, hit.y, -100, 9, 1, hit);
  expect([hit.x, hit.edge, hit.item.entity]).toEqual([8, jam.Edge_Right, shooter]);
});

test('a ray across the whole coordinate range finds one pixel', () => {
  const scene = scene_from(['..', '..']);
  const speck = add(scene, 1e9, 1e9, 1, 1);
  const hit = new jam.RayHit();
  jam.scene_ray_cast(scene, -LIMIT, -LIMIT, LIMIT, LIMIT, 1, hit);
  expect(hit.item.entity).toBe(speck);
});

test('a ray refuses an end that is not a number or is out of range', () => {
  expect(() => jam.scene_ray_cast(scene_new(), 0, 0, undefined, 0)).toThrow(/^scene_ray_cast: to_x is NaN/);
  expect(() => jam.scene_ray_cast(scene_new(), 0, 3e9, 0, 0)).toThrow(/^scene_ray_cast: .*coordinate limit/);
});
