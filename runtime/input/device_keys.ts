export const PLAYER_COUNT = 4;
export const BUTTON_COUNT = 9;

/** The key code that a gamepad or the on-screen pad presses for `button`. Replays store it. */
export const pad_key = (button: number, player: number): number => 256 + player * 16 + button;

/** Never pressed: a cart that asks about it is using the wheel, which then does not scroll the page. */
export const WHEEL_KEY = 3;
