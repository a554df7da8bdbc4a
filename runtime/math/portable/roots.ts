import { exponent_of, product_error, scale } from './bits.ts';

export function cbrt(x: number): number {
  x = +x;
  if (x === 0 || !Number.isFinite(x)) return x;
  const size = Math.abs(x);
  // A subnormal number gives a `twos` that is too high, so it is scaled up first.
  const twos = size < 1e-300 ? Math.floor(exponent_of(scale(size, 90)) / 3) - 30 : Math.floor(exponent_of(size) / 3);
  const m = scale(size, -3 * twos);
  let root = 0.95 + m / 7;
  for (let i = 0; i < 3; i++) root *= (root * root * root + 2 * m) / (2 * root * root * root + m);
  // A last step of Newton's method, with the cube worked out exactly, lands on a whole root where there is one.
  const square = root * root;
  root -= (square * root - m + product_error(square, root) + product_error(root, root) * root) / (3 * square);
  return Math.sign(x) * scale(root, twos);
}

/** For values whose squares would overflow or vanish. */
function hypot_scaled(values: number[]): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > largest) largest = Math.abs(values[i]);
  if (largest === Infinity) return largest;
  const twos = exponent_of(largest);
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += scale(values[i], -twos) * scale(values[i], -twos);
  return scale(Math.sqrt(sum), twos);
}

export function hypot(...values: number[]): number {
  if (values.length !== 2) return hypot_scaled(values);
  // `values` goes no further on this path, so that engines need not make the array.
  const x = +values[0];
  const y = +values[1];
  const sum = x * x + y * y;
  return (sum > 1e-290 && sum < 1e290) || (x === 0 && y === 0) ? Math.sqrt(sum) : hypot_scaled([x, y]);
}
