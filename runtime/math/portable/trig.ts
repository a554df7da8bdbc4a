/** 2 / π, times 2¹¹⁶⁰: enough digits for the largest number there is. */
const TWO_OVER_PI =
  0xa2f9836e4e441529fc2757d1f534ddc0db6295993c439041fe5163abdebbc561b7246e3a424dd2e006492eea09d1921cfe1deb1cb129a73ee88235f52ebb4484e99c7026b45f7e413991d639835339f49c845f8bbdf9283b1ff897ffde05980fef2f118b5a0a6d1f6d367ecf27cb09b74f463f669e5fea2d7527bac7ebe5f17b3d0739f78a5292ea6bfb5fb11f8d5d0856n;

/** The quarter turns that the last `reduce` took off. Only its two low bits mean anything. */
let quarters = 0;

function reduce_huge(x: number): number {
  if (!Number.isFinite(x)) return NaN;
  const fixed = Math.abs(x) < 1e18 ? BigInt(x * 0x1_0000_0000) : BigInt(x) << 32n;
  // In quarter turns, with 128 bits after the point.
  const turns = (fixed * TWO_OVER_PI) >> 1064n;
  const fraction = BigInt.asIntN(128, turns);
  quarters = Number(((turns - fraction) >> 128n) & 3n);
  return (Number(fraction) / Number(1n << 129n)) * Math.PI;
}

/** `x`, less the nearest whole number of quarter turns. */
function reduce(x: number): number {
  if (!(Math.abs(x) < 2e8)) return reduce_huge(x);
  const n = Math.floor(x * (2 / Math.PI) + 0.5);
  quarters = n & 3;
  // π / 2 in four parts. The first three have 26 bits, so their products are exact.
  return x - n * 1.5707963109016418 - n * 1.5893254712295857e-8 - n * 6.123233932053594e-17 - n * 6.36831716351095e-25;
}

/** The sine of `r` plus `turned` quarter turns, by Taylor's series, for `r` within π / 4 of zero. */
function sine_near(r: number, turned: number): number {
  const z = r * r;
  let result: number;
  if (turned & 1) {
    const far = 1 / 3628800 - z * (1 / 479001600 - z * (1 / 87178291200 - z / 20922789888000));
    result = 1 - (z / 2 - z * z * (1 / 24 - z * (1 / 720 - z * (1 / 40320 - z * far))));
  } else {
    const far = 1 / 39916800 - z * (1 / 6227020800 - z * (1 / 1307674368000 - z / 355687428096000));
    result = r - r * z * (1 / 6 - z * (1 / 120 - z * (1 / 5040 - z * (1 / 362880 - z * far))));
  }
  return turned & 2 ? -result : result;
}

export function sin(x: number): number {
  x = +x;
  return x === 0 ? x : sine_near(reduce(x), quarters);
}

export function cos(x: number): number {
  return sine_near(reduce(+x), quarters + 1);
}

export function tan(x: number): number {
  x = +x;
  const r = reduce(x);
  return x === 0 ? x : sine_near(r, quarters) / sine_near(r, quarters + 1);
}
