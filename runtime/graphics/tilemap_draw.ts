import type { Bitmap } from './bitmap.ts';
import {
  canvas,
  canvas_x,
  canvas_y,
  clip_bottom,
  clip_left,
  clip_right,
  clip_top,
  DrawFlags_FlipD,
  DrawFlags_FlipH,
  DrawFlags_FlipV,
} from './canvas.ts';
import { type DrawItem, drawlist_push } from './drawlist.ts';
import { tile_run_draw } from './tile_run.ts';
import type { Tile, TileMap } from './tilemap.ts';
import { blit_tile, tile_animate, tile_image } from './tiles.ts';

/** The most pixels that a tile of `tileset`, however it is flipped, reaches outside a cell of `tilemap`. */
function overhang_of(tileset: Bitmap, tilemap: TileMap): number {
  const excess = Math.max(tileset.tile_width, tileset.tile_height) - Math.min(tilemap.tile_width, tilemap.tile_height);
  return Math.max(excess, 0) + Math.max(Math.abs(tileset.tile_offset_x), Math.abs(tileset.tile_offset_y));
}

function overhang_measure(tilemap: TileMap): void {
  let last: Bitmap | null = null;
  tilemap.overhang = 0;
  for (const { tileset } of tilemap.tiles) {
    if (!tileset || tileset === last) continue;
    tilemap.overhang = Math.max(tilemap.overhang, overhang_of(tileset, tilemap));
    last = tileset;
  }
}

/** Draws a tile as Tiled does: standing on the bottom left corner of its cell, which is at `left`, `bottom`. */
function cell_draw(tile: Tile, tileset: Bitmap, left: number, bottom: number): void {
  const image = tile_image(tileset, tile_animate(tileset, tile.index));
  if (!image) return;
  const flags = tile.draw_flags ^ canvas.flags;
  const height = flags & DrawFlags_FlipD ? image.max_x - image.min_x : image.max_y - image.min_y;
  blit_tile(image, left + tileset.tile_offset_x, bottom - height + tileset.tile_offset_y, flags, canvas.mask);
}

/** Draws the cells of `tilemap` that are in view. A tile larger than its cell stands on the cell's bottom left. */
export function tilemap_draw(tilemap: TileMap): void {
  if (tilemap.overhang < 0) overhang_measure(tilemap);
  const { tiles, width, tile_width, tile_height, overhang, draw_order } = tilemap;
  const x = canvas_x(tilemap.offset_x);
  const y = canvas_y(tilemap.offset_y);
  const first_column = Math.max(0, Math.floor((clip_left() - overhang - x) / tile_width));
  const first_row = Math.max(0, Math.floor((clip_top() - overhang - y) / tile_height));
  const columns = Math.min(width, Math.ceil((clip_right() + overhang - x) / tile_width)) - first_column;
  const rows = Math.min(tilemap.height, Math.ceil((clip_bottom() + overhang - y) / tile_height)) - first_row;
  const backwards = draw_order & DrawFlags_FlipH;
  for (let j = 0; j < rows; j++) {
    const row = first_row + (draw_order & DrawFlags_FlipV ? rows - 1 - j : j);
    const top = (y + row * tile_height) | 0;
    for (let i = 0; i < columns; i++) {
      const column = first_column + (backwards ? columns - 1 - i : i);
      const cell = (row * width + column) | 0;
      const { tileset } = tiles[cell];
      if (!tileset) continue;
      const left = (x + column * tile_width) | 0;
      const drawn = backwards ? 0 : tile_run_draw(tilemap, tileset, cell, columns - i, left, top);
      if (drawn) i += drawn - 1;
      else cell_draw(tiles[cell], tileset, left, top + tile_height);
    }
  }
}

const draw_pushed: DrawItem<TileMap> = (_numbers, _at, tilemap) => tilemap_draw(tilemap);

/** `tilemap_draw`, at depth `z` of the draw list. It shows the cells as they are after `step()`. */
export function tilemap_draw_push(tilemap: TileMap, z: number): void {
  drawlist_push(z, draw_pushed, tilemap, 0);
}
