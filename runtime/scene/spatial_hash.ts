import type { Rect } from '../math/rect.ts';
import { Area, Box, box_check, box_set, rect_check } from './box.ts';
import { Grid, grid_add, grid_create, grid_place, grid_remove } from './grid.ts';
import { found_items, found_sort, grid_search_rect } from './grid_search.ts';

/**
 * Finds things by where they are, with no scene: particles, flocks, decorations. Any value can be an item.
 * @example const trees = spatialhash_init(new SpatialHash<Tree>(), 32);
 */
export class SpatialHash<Item = unknown> {
  /** @internal It holds each box rounded outward. */
  grid = new Grid<Item>();
  /** @internal */
  slots = new Map<Item, number>();
  /** @internal The exact box of each slot. */
  boxes = [new Area()];
}

const outer = /* @__PURE__ */ new Box();

/** Makes `hash` empty. `cell_size` affects only speed: about the size of a common item, or of a common query. */
export function spatialhash_init<Item>(hash: SpatialHash<Item>, cell_size = 32): SpatialHash<Item> {
  return Object.assign(hash, new SpatialHash<Item>(), { grid: grid_create<Item>('spatialhash_init', cell_size) });
}

/** Puts `item` in `hash` at a copy of `box`, or moves it there. Fractions are kept, and a box of no size is a point. */
export function spatialhash_set<Item>(hash: SpatialHash<Item>, item: Item, box: Readonly<Rect>): void {
  box_check('spatialhash_set', box);
  const { grid, slots, boxes } = hash;
  const left = Math.floor(box.min_x) | 0;
  const top = Math.floor(box.min_y) | 0;
  box_set(outer, left, top, Math.max(Math.ceil(box.max_x), left + 1) | 0, Math.max(Math.ceil(box.max_y), top + 1) | 0);
  let slot = slots.get(item);
  if (slot === undefined) {
    slot = grid_add(grid, item, outer);
    slots.set(item, slot);
    boxes[slot] ??= new Area();
  } else grid_place(grid, slot, outer);
  const exact = boxes[slot];
  exact.min_x = box.min_x;
  exact.min_y = box.min_y;
  exact.max_x = box.max_x;
  exact.max_y = box.max_y;
}

/** Takes `item` out of `hash`. Returns whether it was there. */
export function spatialhash_remove<Item>(hash: SpatialHash<Item>, item: Item): boolean {
  const slot = hash.slots.get(item);
  if (slot !== undefined) grid_remove(hash.grid, slot);
  return hash.slots.delete(item);
}

/** Takes every item out of `hash`. */
export function spatialhash_clear<Item>(hash: SpatialHash<Item>): void {
  for (const slot of hash.slots.values()) grid_remove(hash.grid, slot);
  hash.slots.clear();
}

/** How many items `hash` holds. */
export function spatialhash_count<Item>(hash: SpatialHash<Item>): number {
  return hash.grid.count;
}

/**
 * The items whose boxes overlap `rect`, and the points that it contains: each once, oldest first.
 * @param out an array to refill, so that nothing is allocated.
 */
export function spatialhash_list_in<Item>(hash: SpatialHash<Item>, rect: Readonly<Rect>, out: Item[] = []): Item[] {
  rect_check('spatialhash_list_in', rect);
  const { grid, boxes } = hash;
  const candidates = grid_search_rect(grid, rect);
  let count = 0;
  for (let i = 0; i < candidates; i++) {
    const { min_x, min_y, max_x, max_y } = boxes[grid.found[i]];
    const across = min_x < rect.max_x && (max_x > rect.min_x || min_x === rect.min_x);
    const down = min_y < rect.max_y && (max_y > rect.min_y || min_y === rect.min_y);
    if (across && down) grid.found[count++] = grid.found[i];
  }
  found_sort(grid, count);
  return found_items(grid, count, out);
}
