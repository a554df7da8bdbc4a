import fs from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random, rand_init, rand_u } from '../../../runtime/math/random.ts';
import { zlib_smallest } from '../../../tools/pack/deflate/index.ts';

const survives = (bytes) => inflateSync(zlib_smallest(bytes)).equals(bytes);

/** Bytes in which each value is `skew` times rarer than the last, so that a steep one needs its codes limited. */
function noise(length, skew, seed) {
  const random = rand_init(new Random(), seed);
  const byte = () => (skew ? Math.floor(-Math.log(rand_u(random) / 2 ** 32) / Math.log(skew)) : rand_u(random));
  return Uint8Array.from({ length }, byte);
}

test('zlib reads back any mix of noise, runs and repeats', () => {
  const piece = fc.oneof(
    fc.tuple(fc.nat(3000), fc.constantFrom(0, 1.1, 2), fc.nat(3)).map((args) => noise(...args)),
    fc.tuple(fc.nat(2000), fc.nat(255)).map(([length, byte]) => new Uint8Array(length).fill(byte)),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => survives(Buffer.concat(pieces))),
    { seed: 8, numRuns: 150 },
  );
});

test('it reads back the shortest inputs, rare symbols, and a repeat at the edge of the window', () => {
  const repeats = [32767, 32768, 32769].map((distance) => Buffer.concat([noise(distance, 0, 1), noise(300, 0, 1)]));
  const inputs = [[], [0], [1, 1], [7, 7, 7, 7]].map((bytes) => Uint8Array.from(bytes));
  expect([...inputs, ...repeats, noise(200_000, 1.7, 2)].filter((bytes) => !survives(bytes))).toEqual([]);
});

test("code comes out smaller than with zlib's best", () => {
  const code = fs.readFileSync(new URL('../../../dist/jamcart.js', import.meta.url));
  expect(survives(code)).toBe(true);
  expect(zlib_smallest(code).length).toBeLessThan(deflateSync(code, { level: 9 }).length * 0.98);
});
