/** The arctangents of 0, ¼, ½, ¾ and 1. */
const ANCHORS = [0, 0.24497866312686414, 0.4636476090008061, 0.6435011087932844, 0.7853981633974483];

/** The arctangent of `t` from 0 to 1: a near anchor, plus the angle from there by Gregory's series. */
function atan_unit(t: number): number {
  const index = (t * 4 + 0.25) | 0;
  const u = (t - index / 4) / (1 + (t * index) / 4);
  const z = u * u;
  const far = 1 / 13 - z * (1 / 15 - z * (1 / 17 - z * (1 / 19 - z / 21)));
  return ANCHORS[index] + (u - u * z * (1 / 3 - z * (1 / 5 - z * (1 / 7 - z * (1 / 9 - z * (1 / 11 - z * far))))));
}

export function atan2(y: number, x: number): number {
  y = +y;
  x = +x;
  const rise = Math.abs(y);
  const run = Math.abs(x);
  const steep = rise > run;
  const small = atan_unit(rise === run ? Math.sign(run) : steep ? run / rise : rise / run);
  // Dividing by a zero shows its sign.
  const left = x < 0 || 1 / x < 0;
  const angle = steep ? Math.PI / 2 + (left ? small : -small) : left ? Math.PI - small : small;
  return y < 0 || 1 / y < 0 ? -angle : angle;
}

export function atan(x: number): number {
  return atan2(x, 1);
}

export function asin(x: number): number {
  x = +x;
  return atan2(x, Math.sqrt((1 - x) * (1 + x)));
}

export function acos(x: number): number {
  x = +x;
  return atan2(Math.sqrt((1 - x) * (1 + x)), x);
}
