import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random, rand_fr, rand_init } from '../../../runtime/math/random.ts';
import { clock_create } from '../../../runtime/player/clock.ts';

function steps_of(fps, hz, refreshes, seed) {
  const random = rand_init(new Random(), seed);
  const steps_owed = clock_create(fps);
  return Array.from({ length: refreshes }, (_, i) => steps_owed(5000 + (i * 1000) / hz + rand_fr(random, -1, 1)));
}

test('any rate holds on any display', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 120 }),
    fc.integer({ min: 300, max: 2400 }),
    (fps, refreshes) => {
      const total = steps_of(fps, refreshes / 10, refreshes + 1, fps).reduce((sum, steps) => sum + steps);
      return Math.abs(total - fps * 10) <= 4;
    },
  );
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test.each([
  [60, 59.94],
  [60, 60],
  [60, 60.05],
  [30, 59.94],
  [60, 119.88],
  [120, 60],
])('%s fps keeps an even rhythm at %s Hz with jitter', (fps, hz) => {
  const period = Math.max(1, Math.round(hz / fps));
  for (let seed = 1; seed <= 20; seed++) {
    const steps = steps_of(fps, hz, 3300, seed).slice(300);
    const beat = (i) => steps.slice(i, i + period).reduce((sum, count) => sum + count);
    expect(
      steps.slice(period).filter((_, i) => beat(i) !== Math.max(1, Math.round(fps / hz))).length,
    ).toBeLessThanOrEqual(6);
  }
});
