import { LN2_HIGH, LN2_LOW } from './bits.ts';
import { exp, exp_wide, expm1 } from './exp.ts';
import { log, log1p } from './log.ts';

/** From here on, e⁻ˣ is lost beside eˣ. */
const ONE_SIDED = 20;
/** From here on, 1 is lost beside x². */
const HUGE = 1e9;

/** eˣ / 2, which lasts a little longer than eˣ before it overflows. */
const half_exp = (x: number): number => (x < 700 ? exp(x) / 2 : exp_wide(x - LN2_HIGH, -LN2_LOW));

export function sinh(x: number): number {
  const size = Math.abs(x);
  if (size > ONE_SIDED) return Math.sign(x) * half_exp(size);
  const grown = expm1(size);
  return Math.sign(x) * ((grown + grown / (grown + 1)) / 2);
}

export function cosh(x: number): number {
  const half = half_exp(Math.abs(x));
  return half + 0.25 / half;
}

export function tanh(x: number): number {
  const grown = expm1(2 * Math.min(Math.abs(x), ONE_SIDED));
  return (Math.sign(x) * grown) / (grown + 2);
}

export function asinh(x: number): number {
  const size = Math.abs(x);
  const square = size * size;
  return Math.sign(x) * (size > HUGE ? log(size) + Math.LN2 : log1p(size + square / (1 + Math.sqrt(1 + square))));
}

export function acosh(x: number): number {
  const over = x - 1;
  if (over < 0) return NaN;
  return over > HUGE ? log(x) + Math.LN2 : log1p(over + Math.sqrt(over * (over + 2)));
}

export function atanh(x: number): number {
  const size = Math.abs(x);
  return Math.sign(x) * (log1p((2 * size) / (1 - size)) / 2);
}
