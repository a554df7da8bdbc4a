import type { Bitmap } from './bitmap.ts';
import { blit_plain } from './blit_plain.ts';
import {
  canvas,
  clip_bottom,
  clip_left,
  clip_right,
  clip_top,
  DrawFlags_FlipD,
  DrawFlags_FlipH,
  DrawFlags_FlipV,
  DrawFlags_Mask,
} from './canvas.ts';
import { type Kernel, kernel } from './kernel/instance.ts';
import { SCRATCH_SIDE, TRANSPOSE_PITCH_LIMIT } from './memory.ts';

let snapshot = /* @__PURE__ */ new Uint8Array(0);

/** The pixels to read `source` from: a copy when it is also being drawn on, so that it cannot smear. */
export function source_pixels(source: Bitmap): Uint8Array {
  const { pixels } = source;
  if (pixels !== canvas.bitmap.pixels) return pixels;
  if (snapshot.length < pixels.length) snapshot = new Uint8Array(pixels.length);
  snapshot.set(pixels);
  return snapshot;
}

/** Whether the kernel can draw from `source` on the canvas as it is now. */
export function kernel_reaches(source: Bitmap): boolean {
  const { pixels, resident } = canvas.bitmap;
  return source.resident === source.pixels && resident === pixels && source.pixels !== pixels && !canvas.painter;
}

/** Whether the kernel can draw that much of `source` at `x`, `y` with no clipping. */
export function kernel_draws_whole(source: Bitmap, width: number, height: number, x: number, y: number): boolean {
  const { clip, bitmap } = canvas;
  const right = x + width;
  const bottom = y + height;
  return (
    x >= clip.min_x &&
    y >= clip.min_y &&
    right <= clip.max_x &&
    bottom <= clip.max_y &&
    (x | y | (bitmap.width - right) | (bitmap.height - bottom) | (width - 1) | (height - 1)) >= 0 &&
    kernel !== null &&
    kernel_reaches(source)
  );
}

const can_turn = (source: Bitmap, longest_side: number): boolean =>
  longest_side <= SCRATCH_SIDE && source.pitch <= TRANSPOSE_PITCH_LIMIT;

/** The last argument of the kernel's `copy_styled`. */
export const style_of = (flags: number, mask: number): number => (flags & 255) | (mask << 8);

/**
 * Draws a part of `source` with its top left, once flipped, at `x`, `y` of the canvas bitmap.
 * The part is inside `source`, and every number is whole. It honours the clip and the effects.
 * This is only the commonest case, a sprite that is wholly in view, so that engines inline it in a cart's loop.
 */
export function blit(
  source: Bitmap,
  source_x: number,
  source_y: number,
  width: number,
  height: number,
  x: number,
  y: number,
  flags: number,
  mask: number,
): void {
  const from_pitch = source.pitch;
  const corner = (source_y * from_pitch + source_x) | 0;
  if (flags & DrawFlags_FlipD || !kernel_draws_whole(source, width, height, x, y)) {
    blit_clipped(source, corner, width, height, x, y, flags, mask);
    return;
  }
  const { address, pitch } = canvas.bitmap;
  const to = (address + y * pitch + x) | 0;
  const from = (source.address + corner) | 0;
  const simd = kernel as Kernel;
  if (flags) simd.copy_styled(to, pitch, from, from_pitch, width, height, style_of(flags, mask));
  else if (width === 8 && height === 8) simd.copy_8(to, pitch, from, from_pitch);
  else if (width === 16 && height === 16) simd.copy_16(to, pitch, from, from_pitch);
  else simd.copy(to, pitch, from, from_pitch, width, height);
}

function blit_clipped(
  source: Bitmap,
  corner: number,
  source_width: number,
  source_height: number,
  any_x: number,
  any_y: number,
  flags: number,
  mask: number,
): void {
  // From here on engines can keep to 32-bit integers. Anything beyond those is far off the screen.
  const x = any_x | 0;
  const y = any_y | 0;
  if (x !== any_x || y !== any_y) return;
  const turned = (flags & DrawFlags_FlipD) !== 0;
  const right = (x + (turned ? source_height : source_width)) | 0;
  const bottom = (y + (turned ? source_width : source_height)) | 0;
  const left = Math.max(x, clip_left());
  const top = Math.max(y, clip_top());
  const width = Math.min(right, clip_right()) - left;
  const height = Math.min(bottom, clip_bottom()) - top;
  if (!(width > 0 && height > 0)) return;

  const { pitch } = source;
  const target = canvas.bitmap;
  const step_x = turned ? pitch : 1;
  const step_y = turned ? 1 : pitch;
  const mirrored = flags & DrawFlags_FlipH;
  const inverted = flags & DrawFlags_FlipV;
  const skipped_x = mirrored ? right - left - width : left - x;
  const skipped_y = inverted ? bottom - top - height : top - y;
  const from = (corner + Math.imul(skipped_x, step_x) + Math.imul(skipped_y, step_y)) | 0;
  if (kernel && kernel_reaches(source) && (!turned || can_turn(source, Math.max(width, height)))) {
    const to = (target.address + Math.imul(top, target.pitch) + left) | 0;
    if (flags === 0) kernel.copy(to, target.pitch, (source.address + from) | 0, pitch, width, height);
    else kernel.copy_styled(to, target.pitch, (source.address + from) | 0, pitch, width, height, style_of(flags, mask));
    return;
  }
  const first = from + (mirrored ? (width - 1) * step_x : 0) + (inverted ? (height - 1) * step_y : 0);
  const ink = flags & DrawFlags_Mask ? mask & 255 : -1;
  const draw = canvas.painter?.blit ?? blit_plain;
  draw(
    source_pixels(source),
    first,
    mirrored ? -step_x : step_x,
    inverted ? -step_y : step_y,
    left,
    top,
    width,
    height,
    ink,
  );
}
