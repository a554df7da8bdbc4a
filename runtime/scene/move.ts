import { COORDINATE_LIMIT, finite_check } from './box.ts';
import { type Entity, entity_matches, type SceneEntity, slot_of } from './entity.ts';
import { grid_slide, MAX_X, MIN_X, RECORD } from './grid.ts';
import { type Collision, item_set_entity, item_set_tile } from './item.ts';
import type { Scene } from './scene.ts';
import { facing_edge, gap_to, leading_edge, strip_search, swept_cell, tiles_sweep } from './sweep.ts';
import { query_check, type TypeQuery } from './types.ts';

/**
 * The distance that the cart asked for. Engines box a fraction to pass it to a function that they do not inline,
 * so each public function only leaves it here, and calls one that is too long to be inlined in turn.
 */
export const asked = /* @__PURE__ */ new Float64Array(1);

/** Adding this and dropping the fraction rounds as `Math.round` does, without its branch. */
const ALMOST_HALF = 0.49999999999999994;

/** Whether `entity` stops something with that `mask` that meets its `edge`. */
export function blocks(entity: Entity, mask: number, edge: number, solid: TypeQuery | undefined): boolean {
  return (entity.layer & mask) !== 0 && (entity.flags & edge) !== 0 && entity_matches(entity, solid);
}

/** Checks the arguments of a move, and returns the entity's slot. */
export function move_check(
  caller: string,
  axis: number,
  scene: Scene,
  entity: SceneEntity,
  query: TypeQuery | undefined,
): number {
  if (!Number.isFinite(asked[0])) finite_check(caller, axis ? 'dy' : 'dx', asked[0]);
  if (query !== undefined) query_check(caller, query);
  return slot_of(caller, scene, entity);
}

/** Refuses a distance that would take the entity in `slot` past the coordinate limit. */
export function range_check(caller: string, { grid }: Scene, slot: number, axis: number, distance: number): void {
  const end = leading_edge(grid.records, slot, axis, +(distance > 0) * 2 - 1) + distance;
  if (end > COORDINATE_LIMIT || end < -COORDINATE_LIMIT) {
    throw new Error(`${caller}: the entity would reach ${end}, past the coordinate limit of ±${COORDINATE_LIMIT}.`);
  }
}

/** Moves an entity by whole pixels, with no collision. */
export function entity_slide({ grid }: Scene, entity: Entity, slot: number, axis: number, distance: number): void {
  grid_slide(grid, slot, axis, distance);
  const { box } = entity;
  const at = slot * RECORD + axis;
  if (axis) {
    box.min_y = grid.records[at + MIN_X];
    box.max_y = grid.records[at + MAX_X];
  } else {
    box.min_x = grid.records[at + MIN_X];
    box.max_x = grid.records[at + MAX_X];
  }
}

/** Overwrites `collision`. `met` is the slot of an entity, the complement of a tile's index, or 0. */
export function collision_fill(
  collision: Collision,
  { tilemap, grid }: Scene,
  entity: SceneEntity,
  axis: number,
  distance: number,
  met: number,
): void {
  collision.A = entity;
  collision.mx = axis ? 0 : distance;
  collision.my = axis ? distance : 0;
  collision.crushed = null;
  if (met < 0 && tilemap) item_set_tile(collision.B, collision.box, tilemap, ~met);
  else item_set_entity(collision.B, collision.box, grid.items[met]);
}

function travel(
  caller: string,
  axis: number,
  moves: boolean,
  scene: Scene,
  entity: SceneEntity,
  collision: Collision | null | undefined,
  solid: TypeQuery | undefined,
): boolean {
  const slot = move_check(caller, axis, scene, entity, solid);
  const wanted = moves ? asked[0] + scene.remainders[slot * 2 + axis] : asked[0];
  const sign = 1 - 2 * +(wanted < 0);
  // Rounding the size alone sends halves away from zero, so that left is as fast as right.
  let room = Math.floor(Math.abs(wanted) + ALMOST_HALF);
  // What stops it: the slot of an entity, the complement of a tile's index, or 0 for nothing.
  let obstacle = 0;
  const { mask } = entity;
  if (room > 0 && mask) {
    const { grid } = scene;
    const { records, found, items, births } = grid;
    room = tiles_sweep(scene.tilemap, records, slot, axis, sign, room, mask);
    obstacle = ~swept_cell;
    for (let i = room > 0 ? strip_search(grid, slot, axis, sign, room) : 0; i-- > 0; ) {
      const other = found[i];
      const gap = gap_to(records, slot, other, axis, sign);
      if (gap < 0 || gap > room || (gap === room && !(obstacle > 0 && births[other] < births[obstacle]))) continue;
      if (!blocks(items[other] as Entity, mask, facing_edge(axis, sign), solid)) continue;
      room = gap;
      obstacle = other;
    }
  }
  const distance = room === 0 ? 0 : sign * room;
  if (moves) {
    if (distance !== 0) {
      range_check(caller, scene, slot, axis, distance);
      entity_slide(scene, entity as Entity, slot, axis, distance | 0);
    }
    scene.remainders[slot * 2 + axis] = obstacle === 0 ? wanted - distance : 0;
  }
  if (collision) collision_fill(collision, scene, entity, axis, distance, obstacle);
  return obstacle === 0;
}

/**
 * Moves `entity` along x until it meets something in its `mask`. It cannot pass through anything at any speed.
 * Fractions of a pixel carry over to the next call.
 * @param solid if given, only entities that answer it can block; tiles always can.
 * @returns false on a hit, which `collision` then describes.
 * @example if (!scene_entity_move_x(scene, ball, ball.vx)) ball.vx = -ball.vx;
 */
export function scene_entity_move_x(
  scene: Scene,
  entity: SceneEntity,
  dx: number,
  collision?: Collision | null,
  solid?: TypeQuery,
): boolean {
  asked[0] = dx;
  return travel('scene_entity_move_x', 0, true, scene, entity, collision, solid);
}

/**
 * Like `scene_entity_move_x`, along y.
 * @example if (!scene_entity_move_y(scene, hero, hero.vy)) hero.vy = 0;
 */
export function scene_entity_move_y(
  scene: Scene,
  entity: SceneEntity,
  dy: number,
  collision?: Collision | null,
  solid?: TypeQuery,
): boolean {
  asked[0] = dy;
  return travel('scene_entity_move_y', 1, true, scene, entity, collision, solid);
}

/**
 * Whether `entity` could move `dx` along x. Nothing changes; `collision` says what it would meet, and how far on.
 * @example const on_wall = !scene_entity_cast_x(scene, hero, hero.facing);
 */
export function scene_entity_cast_x(
  scene: Scene,
  entity: SceneEntity,
  dx: number,
  collision?: Collision | null,
  solid?: TypeQuery,
): boolean {
  asked[0] = dx;
  return travel('scene_entity_cast_x', 0, false, scene, entity, collision, solid);
}

/**
 * Like `scene_entity_cast_x`, along y.
 * @example const on_ground = !scene_entity_cast_y(scene, hero, 1);
 */
export function scene_entity_cast_y(
  scene: Scene,
  entity: SceneEntity,
  dy: number,
  collision?: Collision | null,
  solid?: TypeQuery,
): boolean {
  asked[0] = dy;
  return travel('scene_entity_cast_y', 1, false, scene, entity, collision, solid);
}
