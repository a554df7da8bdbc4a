import { DOWN, key_read, PRESSED, RELEASED } from './state.ts';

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
