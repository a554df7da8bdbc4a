import { canvas } from './canvas.ts';

/**
 * Draws `width` x `height` pixels at `x`, `y` of the canvas bitmap, one at a time; they are inside the clip.
 * It reads `source` from `from`, moving by `step_x` along a row and by `step_y` down, which covers every flip.
 * An `ink` of 0 or more replaces the colour of each opaque pixel.
 */
export function blit_plain(
  source: Uint8Array,
  from: number,
  step_x: number,
  step_y: number,
  x: number,
  y: number,
  width: number,
  height: number,
  ink: number,
): void {
  const { pixels, pitch } = canvas.bitmap;
  for (let row = 0; row < height; row++) {
    let read = from + row * step_y;
    let write = (y + row) * pitch + x;
    for (const end = write + width; write < end; write++, read += step_x) {
      const color = source[read];
      if (color) pixels[write] = ink < 0 ? color : ink;
    }
  }
}
