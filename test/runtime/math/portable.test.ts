import fs from 'node:fs';
import { expect, test } from 'vitest';
import { hash_words } from '../../../runtime/math/hash.ts';
import * as portable from '../../../runtime/math/portable/index.ts';
import { Random, rand_f, rand_init } from '../../../runtime/math/random.ts';

const { acos, asin, atan, atan2, cbrt, cos, exp, hypot, log, log2, log10, pow, sin } = portable;
const { PI } = Math;
const NAMES = Object.keys(portable).sort();
const view = new DataView(new ArrayBuffer(16));

/** How many steps from one double to the next lie between two numbers. */
function ulps(a, b) {
  if (Object.is(a, b)) return 0;
  if (!Number.isFinite(a) || !Number.isFinite(b)) return Infinity;
  view.setFloat64(0, a);
  view.setFloat64(8, b);
  return Math.abs(Number(view.getBigInt64(0) - view.getBigInt64(8)));
}

/** Pairs of everyday numbers, numbers near 1 and near quarter turns, and numbers of any size. */
function inputs(count) {
  const random = rand_init(new Random(), 7);
  const unit = () => rand_f(random) + rand_f(random) / 0x1_0000_0000;
  const signed = () => unit() * 2 - 1;
  const kinds = [
    signed,
    () => signed() * 10,
    () => signed() * 750,
    () => signed() * 4e8,
    () => 1 + signed() * 1e-6,
    () => (Math.round(signed() * 1000) * PI) / 2,
    () => Math.round(signed() * 30),
    () => signed() * Number(`1e${Math.round(signed() * 315) - 7}`),
  ];
  return Array.from({ length: count }, (_, i) => [kinds[i % 8](), kinds[(i >> 3) % 8]()]);
}

const INPUTS = inputs(20_000);
const call = (math, name, x, y) => (/atan2|pow|hypot/.test(name) ? math[name](x, y) : math[name](x));

// The engine's own functions are each up to an ulp or two out as well.
test.each(NAMES)('%s is within 5 ulp of the engine’s', (name) => {
  expect(INPUTS.filter(([x, y]) => ulps(call(portable, name, x, y), call(Math, name, x, y)) > 5)).toEqual([]);
});

test.each(NAMES)('%s gives the standard’s special values, and takes what Math takes', (name) => {
  const sizes = [0, 5e-324, 0.5, 1, 2, 3, 710.4, 1e308, Number.MAX_VALUE, Infinity];
  const values = [...sizes, ...sizes.map((size) => -size), NaN, undefined, null, '0.5', true];
  for (const x of values) {
    for (const y of values) {
      const wanted = call(Math, name, x, y);
      const result = call(portable, name, x, y);
      if (wanted === 0) expect(result, `${name}(${x}, ${y})`).toBe(wanted);
      else expect(ulps(result, wanted), `${name}(${x}, ${y}) = ${result}`).toBeLessThan(4);
    }
  }
});

test('whole powers, roots and logarithms are exact', () => {
  for (let base = -40; base <= 40; base++) {
    for (let n = 0, power = 1; n < 54 && base && Number.isSafeInteger(power); n++, power *= base) {
      expect(pow(base, n)).toBe(power);
    }
  }
  for (let n = -1074, power = 5e-324; n < 1024; n++, power *= 2) expect([pow(2, n), log2(power)]).toEqual([power, n]);
  for (let n = -22; n <= 22; n++) expect([pow(10, n), log10(Number(`1e${n}`))]).toEqual([Number(`1e${n}`), n]);
  for (let n = -2000; n <= 2000; n++) expect(cbrt(n * n * n)).toBe(n);
  for (const [x] of INPUTS.slice(0, 2000)) expect([pow(x, 1), pow(x, 2)]).toEqual([x, x * x]);
  for (const [x] of INPUTS.slice(0, 2000)) expect(pow(Math.abs(x), 0.5)).toBe(Math.sqrt(Math.abs(x)));
  expect([pow(9, 1.5), pow(16, 0.25), pow(8, 1 / 3), exp(0), log(1), log(Math.E)]).toEqual([27, 2, 2, 1, 0, 1]);
});

test('hypot is exact for whole triangles, takes any number of sides, and does not overflow', () => {
  expect([hypot(3, 4), hypot(-20, 21), hypot(2, 3, 6), hypot(-7), hypot()]).toEqual([5, 29, 7, 7, 0]);
  expect(hypot(3e200, 4e200) / 5e200).toBeCloseTo(1, 15);
  expect(hypot(NaN, 1, Infinity)).toBe(Infinity);
});

test('angles on the axes and diagonals are exact', () => {
  expect([sin(0), sin(PI / 2), sin(-PI / 2), cos(0), cos(PI), cos(2 * PI)]).toEqual([0, 1, -1, 1, -1, 1]);
  expect([asin(1), acos(-1), acos(0), acos(1), atan(1)]).toEqual([PI / 2, PI, PI / 2, 0, PI / 4]);
  const around = [atan2(0, 5), atan2(5, 5), atan2(5, 0), atan2(5, -5), atan2(0, -5), atan2(-5, -5), atan2(-5, 0)];
  expect(around).toEqual([0, 1, 2, 3, 4, -3, -2].map((eighths) => (eighths * PI) / 4));
});

test('no function leans on one that engines may round differently', () => {
  const folder = new URL('../../../runtime/math/portable/', import.meta.url);
  const source = fs.readdirSync(folder).map((name) => fs.readFileSync(new URL(name, folder), 'utf8'));
  expect(new Set(source.join().match(/(?<=Math\.)[a-z]\w*/g))).toEqual(
    new Set(['abs', 'floor', 'min', 'sign', 'sqrt']),
  );
});

test('the results are the same bits on every machine and in every release, as replays need', () => {
  const results = NAMES.flatMap((name) => INPUTS.slice(0, 4000).map(([x, y]) => call(portable, name, x, y) || 0));
  expect(hash_words(Float64Array.from(results), 0)).toMatchInlineSnapshot(`-327949100`);
});
