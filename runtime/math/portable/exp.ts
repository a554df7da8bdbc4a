import { LN2_HIGH, LN2_LOW, scale } from './bits.ts';

/** eʳ - 1 - r by Taylor's series, for `r` within ln 2 / 2 of zero. */
function exp_tail(r: number): number {
  const high = 1 / 362880 + r * (1 / 3628800 + r * (1 / 39916800 + r * (1 / 479001600 + r / 6227020800)));
  const middle = 1 / 120 + r * (1 / 720 + r * (1 / 5040 + r * (1 / 40320 + r * high)));
  return r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * middle)));
}

/** e to the power `high + low`, where `low` holds digits that `high` has no room for. */
export function exp_wide(high: number, low: number): number {
  if (high > 710) return Infinity;
  if (high < -746) return 0;
  const twos = Math.floor(high * Math.LOG2E + 0.5);
  const coarse = high - twos * LN2_HIGH;
  const fine = low - twos * LN2_LOW;
  const r = coarse + fine;
  const sum = 1 + r;
  // The small terms gather first, so that the result is rounded once and an exact power comes out exact.
  return scale(sum + (1 - sum + r + (coarse - r + fine) * sum + exp_tail(r)), twos);
}

export function exp(x: number): number {
  return exp_wide(+x, 0);
}

export function expm1(x: number): number {
  x = +x;
  return x === 0 ? x : Math.abs(x) < 0.35 ? x + exp_tail(x) : exp(x) - 1;
}
