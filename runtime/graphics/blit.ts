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
import { SCRATCH, SCRATCH_SIDE, TRANSPOSE_PITCH_LIMIT } from './memory.ts';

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
export function is_plain_in_view(source: Bitmap, width: number, height: number, x: number, y: number): boolean {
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

/**
 * Draws a part of `source` with its top left, once flipped, at `x`, `y` of the canvas bitmap.
 * The part is inside `source`, and every number is whole. It honours the clip and the effects.
 * This is only the commonest case, a plain sprite that is wholly in view, so that engines inline it in a cart's loop.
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
  const corner = (Math.imul(source_y, source.pitch) + source_x) | 0;
  if (flags !== 0 || !is_plain_in_view(source, width, height, x, y)) {
    blit_clipped(source, corner, width, height, x, y, flags, mask);
    return;
  }
  const { address, pitch } = canvas.bitmap;
  const to = (address + Math.imul(y, pitch) + x) | 0;
  const from = (source.address + corner) | 0;
  if (width === 16 && height === 16) (kernel as Kernel).copy_16(to, pitch, from, source.pitch);
  else if (width === 8 && height === 8) (kernel as Kernel).copy_8(to, pitch, from, source.pitch);
  else (kernel as Kernel).copy(to, pitch, from, source.pitch, width | 0, height | 0);
}

function blit_clipped(
  source: Bitmap,
  corner: number,
  source_width: number,
  source_height: number,
  x: number,
  y: number,
  flags: number,
  mask: number,
): void {
  const turned = (flags & DrawFlags_FlipD) !== 0;
  const right = x + (turned ? source_height : source_width);
  const bottom = y + (turned ? source_width : source_height);
  const left = Math.max(x, clip_left());
  const top = Math.max(y, clip_top());
  const width = Math.min(right, clip_right()) - left;
  const height = Math.min(bottom, clip_bottom()) - top;
  if (!(width > 0 && height > 0)) return;

  const { pitch } = source;
  const target = canvas.bitmap;
  let step_x = turned ? pitch : 1;
  let step_y = turned ? 1 : pitch;
  const column = flags & DrawFlags_FlipH ? right - 1 - left : left - x;
  const row = flags & DrawFlags_FlipV ? bottom - 1 - top : top - y;
  const from = (corner + Math.imul(column, step_x) + Math.imul(row, step_y)) | 0;
  if (flags & DrawFlags_FlipH) step_x = -step_x;
  if (flags & DrawFlags_FlipV) step_y = -step_y;
  const ink = flags & DrawFlags_Mask ? mask & 255 : -1;

  const fits = !turned || (width <= SCRATCH_SIDE && height <= SCRATCH_SIDE && pitch <= TRANSPOSE_PITCH_LIMIT);
  if (!(kernel && fits && kernel_reaches(source))) {
    const draw = canvas.painter?.blit ?? blit_plain;
    draw(source_pixels(source), from, step_x, step_y, left | 0, top | 0, width | 0, height | 0, ink);
    return;
  }
  const to = (target.address + Math.imul(top, target.pitch) + left) | 0;
  let address = (source.address + from) | 0;
  if (turned) {
    const last_row = step_y < 0 ? height - 1 : 0;
    kernel.transpose(address - last_row, step_x, width, height);
    address = SCRATCH + last_row * SCRATCH_SIDE;
    step_x = 1;
    step_y *= SCRATCH_SIDE;
  }
  if (ink < 0) {
    if (step_x > 0) kernel.copy(to, target.pitch, address, step_y, width, height);
    else kernel.copy_mirrored(to, target.pitch, address, step_y, width, height);
  } else if (step_x > 0) kernel.stencil(to, target.pitch, address, step_y, width, height, ink);
  else kernel.stencil_mirrored(to, target.pitch, address, step_y, width, height, ink);
}
