import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as jam from '../../../runtime/index.ts';
import {
  add,
  describes,
  int,
  is_type,
  many,
  place_rect,
  places,
  SETTINGS,
  scene_from,
  scene_new,
  spread,
  world_build,
  worlds,
} from './worlds.ts';

const EVERYWHERE = jam.rect_make(-Infinity, -Infinity, Infinity, Infinity);

/** The entities that `scene_foreach` reports, with `visit` called on each. */
function visited(scene, rect, visit = (_entity) => {}) {
  const seen = [];
  jam.scene_foreach(scene, rect, (_scene, _rect, _box, _flags, { entity }) => {
    seen.push(entity.name);
    visit(entity);
  });
  return seen;
}

const named = (scene, names) => names.map((name, i) => add(scene, i * 10, 0, 8, 8, { name }));

test('every query by area agrees with a look at every item', () => {
  const quarters = spread(-40, 40).map((n) => n / 4);
  const questions = fc.tuple(fc.option(places), quarters, quarters, int(1, 3), fc.constantFrom(undefined, 'a'));
  let found = 0;
  const out = [];
  const property = fc.property(worlds, many(questions, 12), (world, asked) => {
    const { scene, live, items } = world_build(world);
    const numbers = (entities) => entities.map((entity) => live.indexOf(entity));
    asked.forEach(([place, dx, dy, mask, type], i) => {
      const rect = place ? place_rect({ ...place, x: place.x + dx, y: place.y + dy }, world.origin) : EVERYWHERE;
      const want = items().filter((item) => item.layer & mask && jam.rect_overlaps(item.box, rect));
      expect(jam.scene_rect_is_free(scene, rect, mask)).toBe(want.length === 0);
      const check = (own_scene, own_rect, box, flags, item, rest) => {
        const next = rest.shift();
        expect(own_scene === scene && own_rect === rect && describes(item, box, next) && flags === next.flags).toBe(
          true,
        );
        found++;
      };
      expect([jam.scene_foreach(scene, rect, check, want, mask), want.length]).toEqual([false, 0]);

      const inside = (area) => live.filter((other) => is_type(other, type) && jam.rect_overlaps(other.box, area));
      expect(numbers(jam.scene_entity_list_in(scene, rect, type, out))).toEqual(numbers(inside(rect)));

      const entity = live[i % live.length];
      const { min_x, min_y, max_x, max_y } = entity.box;
      const touched = inside(jam.rect_make(min_x + dx, min_y + dy, max_x + dx, max_y + dy)).filter((e) => e !== entity);
      expect(jam.scene_entity_collide(scene, entity, type, dx, dy)).toBe(touched[0] ?? null);
      expect(jam.scene_entity_collide_into(scene, entity, type, out, dx, dy)).toBe(out);
      expect(numbers(out)).toEqual(numbers(touched));
    });
  });
  fc.assert(property, SETTINGS);
  expect(found).toBeGreaterThan(3000);
});

test('a thousand entities in one cell are each found once, oldest first, as they are removed', () => {
  const scene = scene_new(32);
  let live = Array.from({ length: 1000 }, (_, name) => add(scene, name % 7, name % 5, 4, 4, { name }));
  for (const divisor of [3, 2, 1]) {
    expect(visited(scene, jam.rect_make(0, 0, 32, 32))).toEqual(live.map(({ name }) => name));
    for (const entity of live) if (entity.name % divisor === 0) jam.scene_entity_remove(scene, entity);
    live = live.filter(({ name }) => name % divisor !== 0);
    expect(jam.scene_entity_count(scene)).toBe(live.length);
  }
});

test('a callback stops the walk by returning true', () => {
  const scene = scene_from(['##']);
  named(scene, ['a', 'b']);
  for (const stop_at of [1, 3]) {
    let calls = 0;
    expect([jam.scene_foreach(scene, EVERYWHERE, () => ++calls === stop_at, null, 1), calls]).toEqual([true, stop_at]);
  }
});

test('a callback may add, remove, move and retype entities', () => {
  const scene = scene_new();
  const [a, removed, moved_out, moved_within] = named(scene, ['a', 'removed', 'moved out', 'moved within', 'e']);
  const seen = visited(scene, jam.rect_make(0, 0, 100, 100), (entity) => {
    entity.type = 'seen';
    if (entity !== a) return;
    jam.scene_entity_remove(scene, a);
    jam.scene_entity_remove(scene, removed);
    jam.scene_entity_move_y(scene, moved_out, 100);
    jam.scene_entity_move_y(scene, moved_within, 50);
    named(scene, Array(100).fill('new'));
  });
  expect(seen).toEqual(['a', 'moved within', 'e']);
  expect(jam.scene_entity_count(scene, 'seen')).toBe(2);
});

test('a callback may start the next level', () => {
  const scene = scene_from(['###']);
  named(scene, ['a', 'b']);
  let calls = 0;
  const restart = () => {
    calls++;
    named(jam.scene_init(scene), ['c', 'd']);
  };
  jam.scene_foreach(scene, EVERYWHERE, restart, null, 1);
  expect(calls).toBe(1);
});

test('the area stays put when it is the box of an entity that a callback moves', () => {
  const scene = scene_new();
  const [hero] = ['hero', 'b', 'c'].map((name) => add(scene, 0, 0, 8, 8, { name }));
  expect(visited(scene, hero.box, () => jam.scene_entity_move_x(scene, hero, 50))).toEqual(['hero', 'b', 'c']);
});

test('a nested query, even one that throws, leaves the outer one its item', () => {
  const scene = scene_new();
  named(scene, ['a', 'b', 'c']);
  const seen = [];
  jam.scene_foreach(scene, EVERYWHERE, (_scene, _rect, box, _flags, item) => {
    expect(() => visited(scene, EVERYWHERE, () => jam.scene_entity_remove(scene, null))).toThrow();
    const inner = visited(scene, EVERYWHERE).join('');
    seen.push(`${item.entity.name} ${box.min_x} ${inner}`);
  });
  expect(seen).toEqual(['a 0 abc', 'b 10 abc', 'c 20 abc']);
});

test('a query refuses bad input by name', () => {
  const scene = scene_new();
  const [entity] = named(scene, ['a']);
  expect(() => visited(scene, jam.rect_make(9, 0, 0, 9))).toThrow(/^scene_foreach: .*inside out/);
  expect(() => jam.scene_entity_list_in(scene, jam.rect_make(NaN, 0, 1, 1))).toThrow(/^scene_entity_list_in: .*NaN/);
  expect(() => jam.scene_entity_collide(scene, entity, 'a', 0, NaN)).toThrow(/^scene_entity_collide: dy is NaN/);
  expect(() => jam.scene_entity_collide_into(scene, entity, 'a', 4)).toThrow(/_into: out is 4/);
  expect(() => jam.scene_entity_collide_into(scene, entity, 'a', [], Infinity)).toThrow(/_into: dx is Infinity/);
});

test('a rect is free beside a wall, but not in a one-way platform or an entity of any layer', () => {
  const scene = scene_from(['#.=.']);
  add(scene, 24, 0, 8, 8, { layer: 4 });
  const free = (mask) => [0, 8, 16, 24].map((x) => jam.scene_rect_is_free(scene, jam.rect_make_size(x, 0, 8, 8), mask));
  expect(free()).toEqual([false, true, false, false]);
  expect(free(1)).toEqual([false, true, false, true]);
  expect(() => jam.scene_rect_is_free(scene, jam.rect_make(0, 0, Number.NaN, 8))).toThrow(/^scene_rect_is_free/);
});
