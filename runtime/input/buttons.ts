import { BUTTON_COUNT, PLAYER_COUNT, pad_key } from './device_keys.ts';
import * as key from './key_codes.ts';
import { DOWN, key_read, PRESSED, RELEASED } from './state.ts';

/** The keys of each button, at `player * BUTTON_COUNT + button`. */
const bindings: (readonly number[] | undefined)[] = [
  [key.KEY_LEFT, key.KEY_A],
  [key.KEY_RIGHT, key.KEY_D],
  [key.KEY_UP, key.KEY_W],
  [key.KEY_DOWN, key.KEY_S],
  [key.KEY_Z, key.KEY_J, key.KEY_SPACE],
  [key.KEY_X, key.KEY_K],
  [key.KEY_C, key.KEY_L],
  [key.KEY_V, key.KEY_I],
  [key.KEY_RETURN],
];

function binding_index(button: number, player: number): number {
  if (button >>> 0 !== button || button >= BUTTON_COUNT) throw new Error(`${button} is not a BUTTON_* constant.`);
  if (player >>> 0 !== player || player >= PLAYER_COUNT) throw new Error(`Players are 0 to 3, not ${player}.`);
  return player * BUTTON_COUNT + button;
}

function button_read(button: number, player: number): number {
  const keys = bindings[binding_index(button, player)];
  let state = 0;
  let held_throughout = false;
  for (let i = -1; i < (keys?.length ?? 0); i++) {
    const source = key_read(keys && i >= 0 ? keys[i] : pad_key(button, player));
    state |= source;
    held_throughout ||= (source & (DOWN | PRESSED)) === DOWN;
  }
  // A second key for a button that is already held neither presses nor releases it.
  return held_throughout ? DOWN : state;
}

/**
 * Whether `button` (a `BUTTON_*`) of `player` (0 to 3) is held, on the keyboard, a gamepad or the on-screen pad.
 * @example const run = Number(button_down(BUTTON_RIGHT)) - Number(button_down(BUTTON_LEFT));
 */
export function button_down(button: number, player = 0): boolean {
  return (button_read(button, player) & DOWN) !== 0;
}

/** Whether `button` went down since the last step. True for one step, however short the tap. */
export function button_pressed(button: number, player = 0): boolean {
  return (button_read(button, player) & PRESSED) !== 0;
}

/** Whether `button` went up since the last step. */
export function button_released(button: number, player = 0): boolean {
  return (button_read(button, player) & RELEASED) !== 0;
}

/**
 * Chooses the keys of a button, in place of its usual ones. Only player 0 starts with any.
 * @example button_bind(BUTTON_LEFT, [KEY_A], 1); // a second player on the same keyboard
 */
export function button_bind(button: number, keys: readonly number[], player = 0): void {
  bindings[binding_index(button, player)] = [...keys];
}
