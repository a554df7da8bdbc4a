import type { Rect } from '../math/rect.ts';
import { Area, finite_check, rect_check } from './box.ts';
import { type Entity, entity_matches, type SceneEntity, slot_of } from './entity.ts';
import { found_items, found_sort, grid_search_rect, has_area } from './grid_search.ts';
import type { Scene } from './scene.ts';
import { query_check, type TypeQuery } from './types.ts';

/** An offset that is fractional would be boxed to pass it to a function, so it waits here. */
const offset = /* @__PURE__ */ new Float64Array(2);

const area = /* @__PURE__ */ new Area();

/** Leaves in `grid.found` the entities other than `skipped` that overlap `rect` and answer `query`. */
function overlapping({ grid }: Scene, rect: Readonly<Rect>, query: TypeQuery | undefined, skipped: number): number {
  const candidates = grid_search_rect(grid, rect);
  const { found, items } = grid;
  let count = 0;
  for (let i = 0; i < candidates; i++) {
    const slot = found[i];
    if (slot !== skipped && has_area(grid, slot) && entity_matches(items[slot] as Entity, query)) found[count++] = slot;
  }
  return count;
}

/**
 * Returns the oldest entity that `entity` overlaps from `offset` away, or with an `out`, refills that with them all.
 * As one function it is too long to be inlined, which leaves its callers short enough to be.
 */
function collide(
  caller: string,
  scene: Scene,
  entity: SceneEntity,
  query: TypeQuery | undefined,
  out: SceneEntity[] | null,
): SceneEntity | null {
  const slot = slot_of(caller, scene, entity);
  query_check(caller, query);
  if (!Number.isFinite(offset[0]) || !Number.isFinite(offset[1])) {
    finite_check(caller, 'dx', offset[0]);
    finite_check(caller, 'dy', offset[1]);
  }
  const { box } = entity;
  area.min_x = box.min_x + offset[0];
  area.min_y = box.min_y + offset[1];
  area.max_x = box.max_x + offset[0];
  area.max_y = box.max_y + offset[1];
  const count = overlapping(scene, area, query, slot);
  if (out !== null) {
    if (!Array.isArray(out)) throw new Error(`${caller}: out is ${out}. Give an array to refill, before dx and dy.`);
    found_sort(scene.grid, count);
    found_items(scene.grid, count, out);
    return null;
  }
  const { found, births, items } = scene.grid;
  let oldest = 0;
  for (let i = 0; i < count; i++) if (oldest === 0 || births[found[i]] < births[oldest]) oldest = found[i];
  return items[oldest];
}

/**
 * The oldest other entity that answers `query` and overlaps `entity`, or would if that were `dx`, `dy` away; else null.
 * Layers and masks play no part, and touching is not overlapping. With an undefined query, any entity counts.
 * @example const coin = scene_entity_collide(scene, hero, 'coin');
 */
export function scene_entity_collide(
  scene: Scene,
  entity: SceneEntity,
  query: TypeQuery | undefined,
  dx = 0,
  dy = 0,
): SceneEntity | null {
  offset[0] = dx;
  offset[1] = dy;
  return collide('scene_entity_collide', scene, entity, query, null);
}

/**
 * Like `scene_entity_collide`, but refills `out` with every such entity, oldest first, and returns it.
 * @example for (const enemy of scene_entity_collide_into(scene, sword, 'enemy', struck)) hurt(enemy);
 */
export function scene_entity_collide_into(
  scene: Scene,
  entity: SceneEntity,
  query: TypeQuery | undefined,
  out: SceneEntity[],
  dx = 0,
  dy = 0,
): SceneEntity[] {
  offset[0] = dx;
  offset[1] = dy;
  collide('scene_entity_collide_into', scene, entity, query, out);
  return out;
}

/**
 * The entities that overlap `rect` and answer `query`, oldest first: what a blast hits, or what is on the screen.
 * @param out an array to refill, so that nothing is allocated.
 * @example for (const enemy of scene_entity_list_in(scene, blast, 'enemy')) hurt(enemy);
 */
export function scene_entity_list_in(
  scene: Scene,
  rect: Readonly<Rect>,
  query?: TypeQuery,
  out: SceneEntity[] = [],
): SceneEntity[] {
  rect_check('scene_entity_list_in', rect);
  query_check('scene_entity_list_in', query);
  const count = overlapping(scene, rect, query, 0);
  found_sort(scene.grid, count);
  return found_items(scene.grid, count, out);
}
