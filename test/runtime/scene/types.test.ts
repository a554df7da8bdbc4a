import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as jam from '../../../runtime/index.ts';
import { add, many, SETTINGS, scene_new, spread } from './worlds.ts';

test('lists and counts agree with a look at every entity while types and ancestors change', () => {
  const NAMES = [
    '__proto__',
    'constructor',
    '',
    '[[]]',
    '["a"]',
    'all',
    'a',
    ...Array.from({ length: 33 }, (_, i) => `t${i}`),
  ];
  const name = spread(0, NAMES.length - 1).map((i) => NAMES[i]);
  const actions = fc.constantFrom('add', 'add', 'add', 'add', 'remove', 'retype', 'define');
  const steps = fc.tuple(actions, name, fc.oneof(name, many(name, 3)), many(name, 2), spread(0, 999));
  const property = fc.property(many(steps, 400), (script) => {
    for (const each of NAMES) jam.type_define(each);
    const parents = new Map();
    const inherits = (own, base) => own === base || (parents.get(own) ?? []).some((parent) => inherits(parent, base));
    const is = (entity, base) => [entity.type].flat().some((own) => inherits(own, base));
    const scene = scene_new();
    const live = [];
    const out = [];
    script.forEach(([action, one, type, asked, pick], number) => {
      if (action === 'add' || live.length === 0) live.push(add(scene, 0, 0, 1, 1, { type, number }));
      else if (action === 'remove') jam.scene_entity_remove(scene, live.splice(pick % live.length, 1)[0]);
      else if (action === 'retype') live[pick % live.length].type = type;
      else if ([type].flat().some((parent) => inherits(parent, one))) {
        expect(() => jam.type_define(one, type)).toThrow('cycle');
      } else parents.set(jam.type_define(one, type), [type].flat());
      // The index is built by the first query, which may come at any point.
      if (number < script.length % 20) return;
      const [query, matches] = [
        [one, (entity) => is(entity, one)],
        [asked, (entity) => asked.some((base) => is(entity, base))],
        [jam.type_all(...asked), (entity) => asked.every((base) => is(entity, base))],
      ][pick % 3];
      const want = live.filter(matches);
      const numbers = (entities) => entities.map((entity) => entity.number).join();
      expect(numbers(jam.scene_entity_list(scene, query, out))).toBe(numbers(want));
      expect(numbers(live.filter((entity) => jam.scene_entity_is(entity, query)))).toBe(numbers(want));
      expect(jam.scene_entity_count(scene, query)).toBe(want.length);
      expect(jam.scene_entity_find(scene, query)).toBe(want[0] ?? null);
    });
  });
  fc.assert(property, { ...SETTINGS, numRuns: 40 });
});

test('a type reads back as assigned, and changing the array afterwards changes nothing', () => {
  const scene = scene_new();
  const names = ['enemy', 'flyer'];
  const entity = add(scene, 0, 0, 1, 1, { type: names });
  names[0] = 'friend';
  expect(() => entity.type.push('boss')).toThrow();
  expect(() => Object.assign(entity, { type: ['enemy', undefined] })).toThrow(
    /^entity.type: \[enemy,undefined\] is not/,
  );
  expect(entity.type).toEqual(['enemy', 'flyer']);
  expect(['enemy', 'friend', 'boss'].map((name) => jam.scene_entity_count(scene, name))).toEqual([1, 0, 0]);
  entity.type = 'ghost';
  expect(entity.type).toBe('ghost');
});

test('retyping a removed entity does not bring it back', () => {
  const scene = scene_new();
  const entity = add(scene, 0, 0, 1, 1, { type: 'alive' });
  expect(jam.scene_entity_count(scene, 'alive')).toBe(1);
  jam.scene_entity_remove(scene, entity);
  entity.type = 'dead';
  expect(jam.scene_entity_list(scene, ['alive', 'dead'])).toEqual([]);
});

test('a cycle is refused with its path, and changes nothing', () => {
  jam.type_define('vampire', ['undead', 'bat']);
  jam.type_define('bat', 'beast');
  jam.type_define('beast', 'thing');
  expect(() => jam.type_define('beast', ['pet', 'vampire'])).toThrow(
    /^type_define: .*: beast -> vampire -> bat -> beast$/,
  );
  expect(() => jam.type_define('lone', 'lone')).toThrow(/: lone -> lone$/);
  expect(['thing', 'pet'].map((name) => jam.type_inherits('vampire', name))).toEqual([true, false]);
});

test('a line of 30,000 ancestors, each reached in two ways, is followed to its end', () => {
  for (let i = 2; i <= 30_000; i++) jam.type_define(`deep${i}`, [`deep${i - 1}`, `deep${i - 2}`]);
  const scene = scene_new();
  add(scene, 0, 0, 1, 1, { type: 'deep30000' });
  expect([jam.scene_entity_count(scene, 'deep0'), jam.type_inherits('deep0', 'deep30000')]).toEqual([1, false]);
});

test('a query that is not made of names is refused by name', () => {
  const scene = scene_new();
  expect(() => jam.scene_entity_list(scene, 4)).toThrow(/^scene_entity_list: 4 is not a type/);
  expect(() => jam.scene_entity_count(scene, [jam.type_all('a')])).toThrow(/^scene_entity_count: .* is not a type/);
  expect(() => jam.type_all(['a', 'b'])).toThrow(/^type_all: /);
  expect(() => jam.type_define(undefined, 'a')).toThrow(/^type_define: the name is undefined/);
  expect(jam.scene_entity_is(null, 'a')).toBe(false);
});
