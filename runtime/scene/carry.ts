import { Edge_Top } from '../math/rect.ts';
import { type Entity, scene_entity_exists } from './entity.ts';
import type { Scene } from './scene.ts';
import type { Shove } from './shove.ts';
import { gap_to, strip_search } from './sweep.ts';

/** What last carried each rider, so that one who stands across two platforms is not carried twice. */
const carriers = /* @__PURE__ */ new WeakMap<Entity, Entity>();

/** Pairs of slots: a rider, then what it stands on. */
const rides: number[] = [];
let rides_end = 0;

/** How far each slot has gone in this call, so that a rider who was pushed is carried only the rest of the way. */
let travelled = /* @__PURE__ */ new Float64Array(0);
/** The slots that have gone anywhere. */
const travellers: number[] = [];
let traveller_count = 0;

function stands_on(scene: Scene, { box }: Entity, carrier: Entity): boolean {
  const under = carrier.box;
  const touches = box.max_y === under.min_y && box.min_x < under.max_x && box.max_x > under.min_x;
  return touches && scene_entity_exists(scene, carrier);
}

function board(shove: Shove, slot: number): void {
  const { scene } = shove;
  const { grid } = scene;
  const carrier = grid.items[slot] as Entity;
  for (let n = strip_search(grid, slot, 1, -1, 1); n-- > 0; ) {
    const other = grid.found[n];
    if (gap_to(grid.records, slot, other, 1, -1) !== 0 || !shove.moves(slot, Edge_Top, other)) continue;
    const rider = grid.items[other] as Entity;
    const last = carriers.get(rider) ?? carrier;
    if (shove.axis === 0 && last !== carrier && stands_on(scene, rider, last)) continue;
    carriers.set(rider, carrier);
    rides[rides_end++] = other;
    rides[rides_end++] = slot;
  }
}

/** Notes who stands on the members of a plan, then carries the plan out. */
function board_and_apply(shove: Shove): void {
  const { members, shift } = shove;
  for (let i = 0; i < shove.count; i++) {
    const slot = members[i];
    if (shift[slot] === 0) continue;
    if (travelled[slot] === 0) {
      travellers[traveller_count++] = slot;
      board(shove, slot);
    }
    travelled[slot] += shift[slot];
  }
  shove.apply();
}

/** Carries out a plan, and brings along whoever stands on something that it moves. */
export function apply_with_riders(shove: Shove): void {
  if (travelled.length < shove.shift.length) travelled = new Float64Array(shove.shift.length);
  rides_end = 0;
  board_and_apply(shove);
  // A rider may be held up by another who has not been carried yet, so go round until nobody moves.
  for (let moved = true; moved; ) {
    moved = false;
    for (let at = 0; at < rides_end; at += 2) {
      const rider = rides[at];
      const behind = travelled[rides[at + 1]] - travelled[rider];
      if (behind <= 0) continue;
      shove.plan(rider, behind);
      moved ||= shove.shift[rider] > 0;
      board_and_apply(shove);
    }
  }
  while (traveller_count > 0) travelled[travellers[--traveller_count]] = 0;
}
