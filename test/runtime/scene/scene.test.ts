import { expect, test } from 'vitest';
import * as jam from '../../../runtime/index.ts';
import { add, corner, LIMIT, scene_from, scene_new } from './worlds.ts';

test('a box is copied, with its corner rounded down and its size kept', () => {
  const scene = new jam.Scene();
  const rect = jam.rect_make_size(-0.25, 1.75, 8, 0.2);
  const entity = jam.scene_entity_add(scene, rect, 1, 0);
  rect.min_x = 50;
  expect(entity.box).toEqual(jam.rect_make_size(-1, 1, 8, 1));
  for (let x = 0; x < 3; x += 0.1) {
    jam.scene_entity_place(scene, entity, jam.rect_make_size(x, -0, 7, 7));
    expect(entity.box).toEqual(jam.rect_make_size(Math.floor(x), 0, 7, 7));
  }
});

test('a bad box is refused by name, and changes nothing', () => {
  const scene = scene_new();
  const entity = add(scene, 1, 2, 3, 4);
  const faults = [
    ['inside out', jam.rect_make(10, 0, 8, 8)],
    ['NaN', jam.rect_make(0, NaN, 8, 8)],
    ['missing', { x: 0, y: 0, width: 8, height: 8 }],
    ['missing', undefined],
    ['coordinate limit', jam.rect_make(0, 0, LIMIT + 1, 8)],
    ['coordinate limit', jam.rect_make(0, -Infinity, 8, 8)],
  ];
  for (const [cause, box] of faults) {
    expect(() => jam.scene_entity_add(scene, box, 1, 1)).toThrow(new RegExp(`^scene_entity_add: .*${cause}`));
    expect(() => jam.scene_entity_place(scene, entity, box)).toThrow(new RegExp(`^scene_entity_place: .*${cause}`));
  }
  expect(() => jam.scene_entity_add(scene, entity.box, 'enemy')).toThrow(/^scene_entity_add: layer and mask/);
  expect(() => jam.scene_entity_add(scene, entity.box, 1, 1, 7)).toThrow(/^scene_entity_add: 7 is not a type/);
  for (const size of [0, -8, NaN]) expect(() => jam.scene_init(scene, size)).toThrow(/^scene_init: cell_size/);
  expect([jam.scene_entity_list(scene), corner(entity)]).toEqual([[entity], [1, 2]]);
});

test('a removed entity is refused even once a new one has taken its place', () => {
  const scene = scene_new();
  const old = add(scene, 0, 0, 8, 8, { health: 3, flags: 2, type: 'bat' });
  jam.scene_entity_move_x(scene, old, 0.4);
  jam.scene_entity_remove(scene, old);
  const fresh = add(scene, 0, 0, 8, 8);
  expect(() => jam.scene_entity_remove(scene, old)).toThrow(/^scene_entity_remove: .*removed/);
  expect(() => jam.scene_entity_place(scene, old, fresh.box)).toThrow(/^scene_entity_place: .*removed/);
  expect(() => jam.scene_entity_collide(scene, old, 'bat')).toThrow(/^scene_entity_collide: .*removed/);
  expect([old, fresh, null].map((entity) => jam.scene_entity_exists(scene, entity))).toEqual([false, true, false]);
  jam.scene_entity_move_x(scene, fresh, 0.4);
  expect({ ...fresh, type: fresh.type }).toEqual({ box: old.box, layer: 1, mask: 0, flags: jam.Edge_All, type: [] });
  expect([old.health, jam.scene_entity_is(old, 'bat'), jam.scene_entity_count(scene)]).toEqual([3, true, 1]);
});

test("no field of the cart's can disturb an entity, and it can be saved as JSON", () => {
  const scene = scene_new();
  const names = 'x y next id index cell scene slot age order body attach refuse constructor'.split(' ');
  const fields = Object.fromEntries(names.map((name) => [name, 'mine']));
  const entity = add(scene, 0, 0, 8, 8, { ...fields, type: 'hero' });
  jam.scene_entity_move_x(scene, entity, 40);
  expect(jam.scene_entity_list_in(scene, jam.rect_make_size(40, 0, 1, 1), 'hero')).toEqual([entity]);
  const box = jam.rect_make_size(40, 0, 8, 8);
  expect(JSON.parse(JSON.stringify(entity))).toEqual({ ...fields, box, layer: 1, mask: 0, flags: 15 });
});

test('scene_clear removes every entity and keeps the tilemap; scene_init drops that too', () => {
  for (const reset of [jam.scene_clear, jam.scene_init]) {
    const scene = scene_from(['#']);
    const coin = add(scene, 0, 0, 8, 8, { type: 'coin' });
    expect(jam.scene_entity_count(scene, 'coin')).toBe(1);
    reset(scene);
    expect(jam.scene_entity_exists(scene, coin)).toBe(false);
    expect([jam.scene_entity_count(scene), jam.scene_entity_count(scene, 'coin')]).toEqual([0, 0]);
    expect(jam.scene_entity_list_in(scene, coin.box)).toEqual([]);
    expect(scene.tilemap !== null).toBe(reset === jam.scene_clear);
  }
});

test('storage stays the same size while entities with names of their own come, wander and go', () => {
  const scene = scene_new();
  const live = [];
  const churn = (from, to) => {
    for (let i = from; i < to; i++) {
      live.push(add(scene, i * 1000, -i * 777, 8, 8, { type: ['shot', `shot ${i}`] }));
      jam.scene_entity_move_x(scene, live[0], 5000);
      if (jam.scene_entity_count(scene, 'shot') > 100) jam.scene_entity_remove(scene, live.shift());
    }
    const { grid, type_index } = scene;
    const buckets = grid.levels.map((level) => level.buckets.length);
    return [grid.records.length, grid.items.length, buckets, type_index.kinds.size, type_index.by_type.size];
  };
  const early = churn(0, 500);
  expect(churn(500, 10_000)).toEqual(early);
});

test('scene_tile_at finds the cell under a point, and null outside the map', () => {
  const scene = scene_from(['...', '...'], 4, 10);
  Object.assign(scene.tilemap, { offset_x: -4, offset_y: 100 });
  const cell_at = (x, y) => scene.tilemap.tiles.indexOf(jam.scene_tile_at(scene, x, y));
  expect([cell_at(-4, 100), cell_at(-0.1, 109.9), cell_at(0, 100), cell_at(7.9, 110)]).toEqual([0, 0, 1, 5]);
  for (const [x, y] of [
    [-4.1, 110],
    [8, 100],
    [0, 99],
    [0, 120],
    [NaN, 100],
  ]) {
    expect(jam.scene_tile_at(scene, x, y)).toBe(null);
  }
  expect(jam.scene_tile_at(scene_new(), 0, 0)).toBe(null);
});
