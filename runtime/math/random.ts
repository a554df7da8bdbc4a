/** A stream of random numbers (xorshift32) that depends on its seed alone. */
export class Random {
  /** The whole state: copy it to save your place in the stream. */
  state = 0;
}

/** Starts `random` from `seed`. The same seed gives the same numbers. */
export function rand_init(random: Random, seed: number): Random {
  random.state = seed >>> 0;
  return random;
}

/** A whole number from 1 to 2³² - 1. */
export function rand_u(random: Random): number {
  let x = random.state | 0 || 314159265;
  x ^= x << 13;
  x ^= x >>> 17;
  x ^= x << 5;
  random.state = x >>> 0;
  return random.state;
}

/** A number from 0 up to, but not including, 1. */
export function rand_f(random: Random): number {
  return rand_u(random) / 0x1_0000_0000;
}

/** A number from `min` up to, but not including, `max`. */
export function rand_fr(random: Random, min: number, max: number): number {
  return min + rand_f(random) * (max - min);
}

/** A whole number from `min` to `max`, both included. */
export function rand_ir(random: Random, min: number, max: number): number {
  return min + (Math.abs(rand_u(random) | 0) % (max - min + 1));
}
