import type { Rect } from '../math/rect.ts';
import { clamp } from '../math/scalar.ts';
import { COORDINATE_LIMIT } from './box.ts';
import { bucket_of, type Grid, MAX_X, MAX_Y, MIN_X, MIN_Y, NEXT, RECORD } from './grid.ts';

function meets(records: Int32Array, at: number, min_x: number, min_y: number, max_x: number, max_y: number): boolean {
  // One branch on all four signs, since each alone is a coin toss to the processor.
  return (
    (+(records[at + MIN_X] < max_x) &
      +(records[at + MAX_X] > min_x) &
      +(records[at + MIN_Y] < max_y) &
      +(records[at + MAX_Y] > min_y)) !==
    0
  );
}

/**
 * Puts in `grid.found`, in no order, the slot of each box that reaches into the area, and returns how many.
 * Empty boxes strictly inside it count. The edges are whole numbers that fit 32 bits.
 */
export function grid_search(grid: Grid<unknown>, min_x: number, min_y: number, max_x: number, max_y: number): number {
  const { levels, records, found } = grid;
  let count = 0;
  for (let i = 0; i < levels.length; i++) {
    const level = levels[i];
    if (level.count === 0) continue;
    const { shift_x, shift_y, buckets, bits } = level;
    const left = Math.max(min_x - level.reach_x + 1, -COORDINATE_LIMIT) >> shift_x;
    const top = Math.max(min_y - level.reach_y + 1, -COORDINATE_LIMIT) >> shift_y;
    const right = (max_x - 1) >> shift_x;
    const bottom = (max_y - 1) >> shift_y;
    // Whichever are fewer, boxes or cells: so a vast area costs no more than the grid holds.
    if (level.count <= (right - left + 1) * (bottom - top + 1)) {
      for (let member = 0; member < level.count; member++) {
        const slot = level.members[member];
        if (meets(records, slot * RECORD, min_x, min_y, max_x, max_y)) found[count++] = slot;
      }
      continue;
    }
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        for (let slot = buckets[bucket_of(column, row, bits)]; slot !== 0; slot = records[slot * RECORD + NEXT]) {
          const at = slot * RECORD;
          if (!meets(records, at, min_x, min_y, max_x, max_y)) continue;
          // Two cells of the area may share this bucket.
          if (records[at + MIN_X] >> shift_x === column && records[at + MIN_Y] >> shift_y === row)
            found[count++] = slot;
        }
      }
    }
  }
  return count;
}

/** A whole number, brought to just outside the coordinate limit if it is further. */
export const bounded = (edge: number): number => clamp(edge, -COORDINATE_LIMIT - 1, COORDINATE_LIMIT + 1) | 0;

/** `grid_search` for any rect, be it fractional or infinite. An empty one finds nothing. */
export function grid_search_rect(grid: Grid<unknown>, { min_x, min_y, max_x, max_y }: Readonly<Rect>): number {
  if (min_x === max_x || min_y === max_y) return 0;
  const left = bounded(Math.floor(min_x));
  const top = bounded(Math.floor(min_y));
  return grid_search(grid, left, top, bounded(Math.ceil(max_x)), bounded(Math.ceil(max_y)));
}

/** Whether the box in `slot` has any area. */
export function has_area({ records }: Grid<unknown>, slot: number): boolean {
  const at = slot * RECORD;
  return records[at + MIN_X] < records[at + MAX_X] && records[at + MIN_Y] < records[at + MAX_Y];
}

/** Sorts the first `count` of `slots` by rising `keys[slot]`. It is a Shell sort because the built-in one allocates. */
export function slots_sort(slots: Int32Array, count: number, keys: ArrayLike<number>): void {
  for (let gap = count; gap > 1; ) {
    gap = gap < 12 ? 1 : (gap / 2.3) | 1;
    for (let i = gap; i < count; i++) {
      const slot = slots[i];
      let to = i;
      for (; to >= gap && keys[slots[to - gap]] > keys[slot]; to -= gap) slots[to] = slots[to - gap];
      slots[to] = slot;
    }
  }
}

/** Sorts the first `count` of `grid.found`, oldest first. */
export function found_sort({ found, births }: Grid<unknown>, count: number): void {
  slots_sort(found, count, births);
}

/** Cuts `list` to `length`. Assigning the length would give up storage that the next refill has to allocate again. */
export function list_trim<Item>(list: Item[], length: number): Item[] {
  while (list.length > length) list.pop();
  return list;
}

/** Refills `out` with the items of the first `count` of `grid.found`. */
export function found_items<Item>({ found, items }: Grid<Item>, count: number, out: Item[]): Item[] {
  for (let i = 0; i < count; i++) {
    const item = items[found[i]] as Item;
    if (i < out.length) out[i] = item;
    else out.push(item);
  }
  return list_trim(out, count);
}
