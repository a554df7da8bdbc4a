// Growing a WebAssembly memory detaches the views that carts hold, so all of it is reserved at once.
// Pages that are never touched cost nothing.
const PAGE = 65536;
const PAGES = 1024;

/** The kernel reads a little before a bitmap when it mirrors, and up to 15 rows past it when it transposes. */
const MARGIN = 2 * PAGE;

/** The widest bitmap that `MARGIN` allows for. */
export const TRANSPOSE_PITCH_LIMIT = 8192;

/** The kernel's own working space: `SCRATCH_SIDE` rows of `SCRATCH_SIDE` pixels. */
export const SCRATCH = MARGIN;
export const SCRATCH_SIDE = 256;

function memory_reserve(): WebAssembly.Memory | null {
  try {
    return new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  } catch {
    return null;
  }
}

/** Where pixels live, or null where WebAssembly is missing or short of memory. */
export const memory = memory_reserve();

let top = SCRATCH + SCRATCH_SIDE * SCRATCH_SIDE;

/** Zeroed pixels: in `memory` while they fit, where the kernel reaches them, and otherwise an ordinary array. */
export function pixels_allocate(size: number): Uint8Array {
  if (!memory || top + size > PAGES * PAGE - MARGIN) return new Uint8Array(size);
  const pixels = new Uint8Array(memory.buffer, top, size);
  top += (size + 63) & ~63;
  return pixels;
}
