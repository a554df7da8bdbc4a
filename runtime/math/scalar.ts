/** `value`, kept from `min` to `max`. Where `min` is above `max`, it wins. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** The number that is `amount` of the way from `from` to `to`. */
export function lerp(from: number, to: number, amount: number): number {
  return from + (to - from) * amount;
}

/**
 * `value` moved toward `target` by at most `step`.
 * @example speed = approach(speed, run * MAX_SPEED, 0.2);
 */
export function approach(value: number, target: number, step: number): number {
  return clamp(target, value - step, value + step);
}
