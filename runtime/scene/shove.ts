import { COORDINATE_LIMIT } from './box.ts';
import { type Entity, entity_matches } from './entity.ts';
import { found_sort, has_area, slots_sort } from './grid_search.ts';
import { blocks, entity_slide } from './move.ts';
import { Scene } from './scene.ts';
import { facing_edge, gap_to, leading_edge, strip_search, swept_cell, tiles_sweep } from './sweep.ts';
import type { TypeQuery } from './types.ts';

/**
 * Moves an entity along with all that it pushes, and all that those push. It is planned before anything moves, and
 * without recursion, so a row of any length goes as far as it can as a whole, or not at all.
 */
export class Shove {
  scene = new Scene();
  axis = 0;
  sign = 1;
  /** The slot of the entity that the cart is moving, which nothing may push. */
  driver = 0;
  cargo: TypeQuery | undefined = undefined;
  /** The slots that the plan may move, from the back to the front. The first does the pushing. */
  members = new Int32Array(0);
  count = 0;
  // By slot, and meaningful for members only.
  joined = new Uint8Array(0);
  position = new Float64Array(0);
  /** How far it could go. */
  room = new Float64Array(0);
  /** How far it will go. */
  shift = new Float64Array(0);
  /** What ends its room: a slot, the complement of a tile's index, or 0. */
  met = new Int32Array(0);

  /** Makes room for `size` slots. */
  reserve(size: number): void {
    if (size <= this.members.length) return;
    this.members = new Int32Array(size);
    this.joined = new Uint8Array(size);
    this.position = new Float64Array(size);
    this.room = new Float64Array(size);
    this.shift = new Float64Array(size);
    this.met = new Int32Array(size);
  }

  /** Whether `other` is moved by the `edge` of `slot`. It is, if that edge would block it. */
  moves(slot: number, edge: number, other: number): boolean {
    const { grid } = this.scene;
    const entity = grid.items[other] as Entity;
    if (other === this.driver || !blocks(grid.items[slot] as Entity, entity.mask, edge, undefined)) return false;
    return has_area(grid, other) && entity_matches(entity, this.cargo);
  }

  /** Works out the `shift` of each member when `first` goes as far as it can, up to `limit`. */
  plan(first: number, limit: number): void {
    const { members, room, shift, axis, sign } = this;
    const { grid } = this.scene;
    this.gather(first, limit);
    for (let i = this.count - 1; i >= 0; i--) this.measure(members[i], limit);
    shift[first] = room[first];
    for (let i = 0; i < this.count; i++) {
      const slot = members[i];
      for (let n = shift[slot] > 0 ? strip_search(grid, slot, axis, sign, shift[slot]) : 0; n-- > 0; ) {
        const other = grid.found[n];
        const gap = gap_to(grid.records, slot, other, axis, sign);
        if (gap < 0 || !this.pushes(slot, other)) continue;
        shift[other] = Math.max(shift[other], Math.min(shift[slot] - gap, room[other]));
      }
    }
  }

  apply(): void {
    const { scene, members, shift, axis, sign } = this;
    for (let i = 0; i < this.count; i++) {
      const slot = members[i];
      if (shift[slot] > 0) entity_slide(scene, scene.grid.items[slot] as Entity, slot, axis, sign * shift[slot]);
    }
  }

  pushes(slot: number, other: number): boolean {
    return this.moves(slot, facing_edge(this.axis, -this.sign), other);
  }

  private gather(first: number, limit: number): void {
    const { members, joined, position, shift, axis, sign } = this;
    const { grid } = this.scene;
    let count = 1;
    members[0] = first;
    for (let i = 0; i < count; i++) {
      const slot = members[i];
      for (let n = limit > 0 ? strip_search(grid, slot, axis, sign, limit) : 0; n-- > 0; ) {
        const other = grid.found[n];
        if (joined[other] || gap_to(grid.records, slot, other, axis, sign) < 0 || !this.pushes(slot, other)) continue;
        joined[other] = 1;
        members[count++] = other;
      }
    }
    for (let i = 0; i < count; i++) {
      const slot = members[i];
      joined[slot] = shift[slot] = 0;
      position[slot] = sign * leading_edge(grid.records, slot, axis, sign);
    }
    slots_sort(members, count, position);
    this.count = count;
  }

  /** Sets the `room` of `slot`, given that of the members in front of it. */
  private measure(slot: number, limit: number): void {
    const { room, met, axis, sign } = this;
    const { grid, tilemap } = this.scene;
    const { mask, flags } = grid.items[slot] as Entity;
    const edge = facing_edge(axis, sign);
    room[slot] = tiles_sweep(tilemap, grid.records, slot, axis, sign, limit, mask);
    met[slot] = ~swept_cell;
    if (slot !== this.driver) room[slot] = Math.min(room[slot], COORDINATE_LIMIT - this.position[slot]);
    const count = room[slot] > 0 ? strip_search(grid, slot, axis, sign, room[slot]) : 0;
    found_sort(grid, count);
    for (let i = 0; i < count; i++) {
      const other = grid.found[i];
      let reach = gap_to(grid.records, slot, other, axis, sign);
      if (reach < 0) continue;
      if (this.pushes(slot, other)) {
        // Without a back edge it is one-way, and slips through what is stuck.
        if (!(flags & edge)) continue;
        reach += room[other];
      } else if (!blocks(grid.items[other] as Entity, mask, edge, undefined)) continue;
      if (reach < room[slot]) {
        room[slot] = reach;
        met[slot] = other;
      }
    }
  }
}
