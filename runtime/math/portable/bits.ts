const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

// LN2_HIGH + LN2_LOW is ln 2. The first has 40 bits, so its product with any exponent is exact.
export const LN2_HIGH = 0.6931471805592082;
export const LN2_LOW = 7.371002565167799e-13;

/** 2 to a whole power from -1022 to 1023. */
function two_to(exponent: number): number {
  view.setInt32(0, (exponent + 1023) << 20);
  view.setInt32(4, 0);
  return view.getFloat64(0);
}

/** `x` times 2 to a whole power, which may be past the range of `two_to`. */
export function scale(x: number, exponent: number): number {
  const half = exponent >> 1;
  return x * two_to(half) * two_to(exponent - half);
}

/** The power of two at or below a positive `x` that is not subnormal. */
export function exponent_of(x: number): number {
  view.setFloat64(0, x);
  return (view.getInt32(0) >> 20) - 1023;
}

/** What rounding takes from `a * b` (Dekker): the halves of the factors multiply exactly. */
export function product_error(a: number, b: number): number {
  const a_wide = a * 134217729;
  const b_wide = b * 134217729;
  const a_high = a_wide - (a_wide - a);
  const b_high = b_wide - (b_wide - b);
  const a_low = a - a_high;
  const b_low = b - b_high;
  return a_high * b_high - a * b + a_high * b_low + a_low * b_high + a_low * b_low;
}
