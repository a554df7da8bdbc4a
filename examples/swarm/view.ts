import { CORE, camera_set, clamp, lerp } from 'jamcart';
import { ARENA, CENTER_X, CENTER_Y } from './arena.ts';
import { impact } from './effects.ts';

const EASE = 0.14;
const SHAKE_DECAY = 0.85;

/** The middle of the screen in the arena, and how far the candle's light reaches. */
export const view = { x: CENTER_X, y: CENTER_Y, light: 0 };

export function view_follow(x: number, y: number): void {
  const { width, height } = CORE.window;
  view.x = lerp(view.x, clamp(x, width / 2, ARENA.max_x - width / 2), EASE);
  view.y = lerp(view.y, clamp(y, height / 2, ARENA.max_y - height / 2), EASE);
}

/** Points the camera at the view, with what is left of the last shake. */
export function view_apply(): void {
  impact.shake *= SHAKE_DECAY;
  const x = view.x + Math.sin(CORE.frame * 2.1) * impact.shake;
  const y = view.y + Math.cos(CORE.frame * 2.9) * impact.shake;
  camera_set(Math.round(x), Math.round(y), ARENA);
}
