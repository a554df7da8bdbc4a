import type { TileMap } from '../graphics/tilemap.ts';
import { Edge_Left, Edge_Right } from '../math/rect.ts';
import { COORDINATE_LIMIT } from './box.ts';
import { type Grid, MAX_X, MIN_X, RECORD } from './grid.ts';
import { grid_search } from './grid_search.ts';

// The geometry of a box that travels along one axis. `axis` is 0 for x and 1 for y, and `sign` is 1 or -1.
// A record's y follows its x, so adding `axis` to `MIN_X` or `MAX_X` gives the edge on that axis.

/** The edge of an obstacle that faces the traveller. */
export const facing_edge = (axis: number, sign: number): number => (sign > 0 ? Edge_Left : Edge_Right) << axis;

/** The index of the tile that the last `tiles_sweep` met, or -1. */
export let swept_cell = -1;

/** How far, up to `limit`, the box in `slot` can travel before it meets a tile in `mask`. */
export function tiles_sweep(
  tilemap: TileMap | null,
  records: Int32Array,
  slot: number,
  axis: number,
  sign: number,
  limit: number,
  mask: number,
): number {
  swept_cell = -1;
  if (!tilemap) return limit;
  const size = axis ? tilemap.tile_height : tilemap.tile_width;
  const lines = axis ? tilemap.height : tilemap.width;
  const origin = Math.floor(axis ? tilemap.offset_y : tilemap.offset_x);
  const lead = records[slot * RECORD + axis + (sign > 0 ? MAX_X : MIN_X)] - origin;
  // A line is a column or a row of tiles. Most short moves end before the next one, and read no tile at all.
  let line = sign > 0 ? Math.max(Math.ceil(lead / size), 0) : Math.min(Math.floor(lead / size), lines) - 1;
  let gap = sign > 0 ? line * size - lead : lead - (line + 1) * size;
  if (!(gap < limit)) return limit;

  const side = slot * RECORD + 1 - axis;
  if (records[side + MIN_X] === records[side + MAX_X]) return limit;
  const side_size = axis ? tilemap.tile_width : tilemap.tile_height;
  const side_origin = Math.floor(axis ? tilemap.offset_x : tilemap.offset_y);
  const { tiles, width, height } = tilemap;
  const first = Math.max(Math.floor((records[side + MIN_X] - side_origin) / side_size), 0);
  const end = Math.min(Math.ceil((records[side + MAX_X] - side_origin) / side_size), axis ? width : height);
  const edge = facing_edge(axis, sign);
  for (; gap < limit && line >= 0 && line < lines; line += sign, gap += size) {
    for (let across = first; across < end; across++) {
      const cell = (axis ? line * width + across : across * width + line) | 0;
      if (tiles[cell].layer & mask && tiles[cell].flags & edge) {
        swept_cell = cell;
        return gap;
      }
    }
  }
  return limit;
}

/** Puts in `grid.found` the boxes in the strip that the leading edge of `slot` sweeps, and returns how many. */
export function strip_search(grid: Grid<unknown>, slot: number, axis: number, sign: number, limit: number): number {
  const { records } = grid;
  const at = slot * RECORD;
  const side_min = records[at + 1 - axis + MIN_X];
  const side_max = records[at + 1 - axis + MAX_X];
  // The strip starts a pixel early, to include a box with no thickness that is in contact.
  let min = sign > 0 ? records[at + axis + MAX_X] - 1 : records[at + axis + MIN_X] - limit;
  let max = min + limit + 1;
  if (limit > COORDINATE_LIMIT) max = sign > 0 ? max : records[at + axis + MIN_X] + 1;
  if (min < -COORDINATE_LIMIT) min = -COORDINATE_LIMIT - 1;
  if (max > COORDINATE_LIMIT) max = COORDINATE_LIMIT + 1;
  return axis ? grid_search(grid, side_min, min, side_max, max) : grid_search(grid, min, side_min, max, side_max);
}

/** The pixels between the leading edge of `slot` and `other`, from its strip; negative if that is not in its way. */
export function gap_to(records: Int32Array, slot: number, other: number, axis: number, sign: number): number {
  const from = slot * RECORD;
  const to = other * RECORD;
  const side = 1 - axis;
  if (other === slot || records[to + side + MIN_X] === records[to + side + MAX_X]) return -1;
  if (records[from + side + MIN_X] === records[from + side + MAX_X]) return -1;
  return sign > 0
    ? records[to + axis + MIN_X] - records[from + axis + MAX_X]
    : records[from + axis + MIN_X] - records[to + axis + MAX_X];
}
