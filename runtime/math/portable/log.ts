import { exponent_of, LN2_HIGH, LN2_LOW, product_error, scale } from './bits.ts';

/** The digits that the last result of `log` had no room for. In an array, since a variable would box the number. */
export const log_low = /* @__PURE__ */ new Float64Array(1);

/** Works to about 65 bits, since `pow` multiplies the error by up to 700. */
export function log(x: number): number {
  x = +x;
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x < 0 ? NaN : x;
  let twos = x < 1e-300 ? exponent_of(x * 0x1000_0000_0000_0000) - 60 : exponent_of(x);
  let m = scale(x, -twos);
  if (m > Math.SQRT2) {
    m /= 2;
    twos++;
  }
  // ln m = 2s + 2s³/3 + 2s⁵/5 + …, where s = (m - 1) / (m + 1). The first two terms carry their rounding errors.
  const above = m + 1;
  const s = (m - 1) / above;
  const s_low = (m - 1 - s * above - product_error(s, above) - s * (m - (above - 1))) / above;
  const z = s * s;
  const cube = z * s;
  const cube_low = product_error(z, s) + product_error(s, s) * s;
  const second = cube * (2 / 3);
  const second_low = product_error(cube, 2 / 3) + cube * 3.700743415417188e-17 + cube_low * (2 / 3);
  const far = 2 / 15 + z * (2 / 17 + z * (2 / 19 + z * (2 / 21 + z * (2 / 23 + z * (2 / 25)))));
  const rest = cube * z * (2 / 5 + z * (2 / 7 + z * (2 / 9 + z * (2 / 11 + z * (2 / 13 + z * far)))));
  const series = 2 * s + second;
  const series_low = 2 * s - series + second + second_low + (2 * s_low) / (1 - z) + rest;
  const whole = twos * LN2_HIGH;
  const high = whole + series;
  const low = whole - high + series + series_low + twos * LN2_LOW;
  const result = high + low;
  log_low[0] = high - result + low;
  return result;
}

/** ln `x` times `high + low`, rounded once, so that a whole answer comes out whole. */
function log_times(x: number, high: number, low: number): number {
  const ln = log(x);
  return Number.isFinite(ln) ? ln * high + (product_error(ln, high) + ln * low + log_low[0] * high) : ln;
}

export function log2(x: number): number {
  return log_times(x, Math.LOG2E, 2.0355273740931033e-17);
}

export function log10(x: number): number {
  return log_times(x, Math.LOG10E, 1.098319650216765e-17);
}

export function log1p(x: number): number {
  x = +x;
  const sum = 1 + x;
  if (sum === 1 || sum === Infinity) return x;
  // The second term puts back what the sum lost.
  return sum > 0 ? log(sum) + (x - (sum - 1)) / sum : log(sum);
}
