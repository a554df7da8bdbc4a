import { BUTTON_COUNT, PLAYER_COUNT, pad_key } from '../input/device_keys.ts';
import { type InputQueue, keys_change } from './input_queue.ts';

/** The button after the cart's own: Select, which opens the pause menu. */
export const BUTTON_MENU = BUTTON_COUNT;

/** The standard gamepad's button for each `BUTTON_*`, and then for `BUTTON_MENU`. */
const STANDARD_BUTTONS = [14, 15, 12, 13, 0, 1, 2, 3, 9, 8];

function pad_buttons(pad: Gamepad, before: number): number {
  let bits = 0;
  for (let button = 0; button < STANDARD_BUTTONS.length; button++) {
    const lean = button < 4 ? pad.axes[button >> 1] * (button & 1 ? 1 : -1) : 0;
    // The stick lets go nearer the centre than it takes hold, so it does not chatter at the dead zone's edge.
    const dead_zone = (before >> button) & 1 ? 0.3 : 0.45;
    if (lean > dead_zone || pad.buttons[STANDARD_BUTTONS[button]]?.pressed) bits |= 1 << button;
  }
  return bits;
}

/** Returns a function to call on every refresh. A pad takes the first free player, and keeps it until unplugged. */
export function gamepads_attach(queue: InputQueue): () => void {
  const pad_of_player: number[] = Array(PLAYER_COUNT).fill(-1);
  const held: number[] = Array(PLAYER_COUNT).fill(0);
  let refused = false;
  return () => {
    let pads: (Gamepad | null)[];
    if (refused) return;
    try {
      pads = navigator.getGamepads();
    } catch {
      refused = true;
      return;
    }
    for (let index = 0; index < pads.length; index++) {
      const free = pad_of_player.indexOf(-1);
      if (pads[index] && free >= 0 && !pad_of_player.includes(index)) pad_of_player[free] = index;
    }
    for (let player = 0; player < PLAYER_COUNT; player++) {
      const pad = pads[pad_of_player[player]];
      if (!pad) pad_of_player[player] = -1;
      const now = pad ? pad_buttons(pad, held[player]) : 0;
      keys_change(queue, pad_key(0, player), held[player], now);
      held[player] = now;
    }
  };
}
