import { WHEEL_KEY } from './device_keys.ts';
import { DOWN, key_read, PRESSED, RELEASED, wheel_notches } from './state.ts';

/** Whether `key` (a `KEY_*`) is held. Keys are physical: `KEY_W` is the one above `KEY_S` on every layout. */
export function key_down(key: number): boolean {
  return (key_read(key) & DOWN) !== 0;
}

/** Whether `key` went down since the last step. True for one step, however short the tap. */
export function key_pressed(key: number): boolean {
  return (key_read(key) & PRESSED) !== 0;
}

/** Whether `key` went up since the last step. */
export function key_released(key: number): boolean {
  return (key_read(key) & RELEASED) !== 0;
}

/** Notches that the mouse wheel turned since the last step; down is positive. */
export function mouse_wheel(): number {
  key_read(WHEEL_KEY);
  return wheel_notches;
}
