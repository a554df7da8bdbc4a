import { CORE, camera_set, clamp, lerp, type Rect } from 'jamcart';

const GLIDE = 0.11; // The share of the way to its goal that the camera covers in a step.
const SHAKE_DECAY = 0.84;

let x = 0;
let y = 0;
let shake = 0;

/** Moves toward a point, but keeps to `bounds`. So a change of room is a glide, with no code of its own. */
export function camera_glide(to_x: number, to_y: number, bounds: Rect, share = GLIDE): void {
  const { width, height } = CORE.window;
  x = lerp(x, clamp(to_x, bounds.min_x + width / 2, bounds.max_x - width / 2), share);
  y = lerp(y, clamp(to_y, bounds.min_y + height / 2, bounds.max_y - height / 2), share);
  shake *= SHAKE_DECAY;
  camera_set(Math.round(x + (Math.random() * 2 - 1) * shake), Math.round(y + (Math.random() * 2 - 1) * shake));
}

export function camera_shake(pixels: number): void {
  shake = Math.max(shake, pixels);
}
