import type { Rect } from '../math/rect.ts';
import { memory, pixels_allocate } from './memory.ts';

/** Where a tile is, in a tileset that is not a plain grid. */
export interface TileImage extends Rect {
  bitmap: Bitmap;
}

/** A loop of tiles. */
export interface TileAnimation {
  indices: readonly number[];
  /** When each of `indices` ends, in milliseconds from the start of the loop. */
  ends: readonly number[];
}

const NO_PIXELS = /* @__PURE__ */ new Uint8Array(0);

/** A picture made of palette indices: a sprite, a tileset, a font or the screen. */
export class Bitmap {
  /** In pixels. */
  readonly width: number = 0;
  /** In pixels. */
  readonly height: number = 0;
  /** How far apart rows are in `pixels`. */
  readonly pitch: number = 0;
  /** `pixels[y * pitch + x]` is a palette index; 0 is transparent. Read it, write it, keep it. */
  pixels: Uint8Array = NO_PIXELS;
  /** Set this and `tile_height` to use the bitmap as a sheet of tiles, numbered from 0 in rows. */
  tile_width = 0;
  /** The height of one tile. */
  tile_height = 0;
  /** @internal `pixels`, if the kernel reaches them at `address`. A cart that replaces `pixels` breaks the match. */
  resident: Uint8Array | null = null;
  /** @internal */
  address = 0;
  /** @internal Each tile's place, where margins, spacing or separate images rule out the grid. */
  tile_images: readonly (TileImage | undefined)[] | null = null;
  /** @internal The animation that stands in for each tile in a tilemap. */
  tile_animations: readonly (TileAnimation | undefined)[] | null = null;
  /** @internal How far tiles are drawn from their cells in a tilemap. */
  tile_offset_x = 0;
  /** @internal */
  tile_offset_y = 0;
}

/** Makes `bitmap` show `pixels`, which it may share with other bitmaps. */
export function bitmap_attach(bitmap: Bitmap, width: number, height: number, pixels: Uint8Array): Bitmap {
  const resident = pixels.buffer === memory?.buffer ? pixels : null;
  return Object.assign(bitmap, { width, height, pitch: width, pixels, resident, address: pixels.byteOffset });
}

/**
 * Gives `bitmap` a size and pixels: a copy of `indices`, row by row, or all transparent.
 * Calling it again with the same size reuses the same `pixels`.
 * @example const dot = bitmap_init(new Bitmap(), 2, 2, [2, 2, 2, 2]);
 */
export function bitmap_init(bitmap: Bitmap, width: number, height: number, indices?: ArrayLike<number>): Bitmap {
  const size = width * height;
  if (width >>> 0 !== width || height >>> 0 !== height || size > 1 << 28) {
    throw new Error(`bitmap_init: ${width} x ${height} is not a size in whole pixels, up to 268 million of them.`);
  }
  if (indices && indices.length !== size) {
    throw new Error(`bitmap_init: ${width} x ${height} pixels need ${size} indices, not ${indices.length}.`);
  }
  const reused = bitmap.pixels.length === size;
  bitmap_attach(bitmap, width, height, reused ? bitmap.pixels : pixels_allocate(size));
  if (indices) bitmap.pixels.set(indices);
  else if (reused) bitmap.pixels.fill(0);
  return bitmap;
}
