import { apply_with_riders } from './carry.ts';
import type { SceneEntity } from './entity.ts';
import type { Collision } from './item.ts';
import { asked, collision_fill, move_check, range_check } from './move.ts';
import type { Scene } from './scene.ts';
import { Shove } from './shove.ts';
import type { TypeQuery } from './types.ts';

const shove = /* @__PURE__ */ new Shove();

const apply_alone = (planned: Shove): void => planned.apply();

function push(
  caller: string,
  axis: number,
  apply: (planned: Shove) => void,
  scene: Scene,
  entity: SceneEntity,
  collision: Collision | null | undefined,
  cargo: TypeQuery | undefined,
): boolean {
  const slot = move_check(caller, axis, scene, entity, cargo);
  const wanted = asked[0] + scene.remainders[slot * 2 + axis];
  shove.scene = scene;
  shove.driver = slot;
  shove.axis = axis;
  shove.sign = wanted < 0 ? -1 : 1;
  shove.cargo = cargo;
  shove.reserve(scene.grid.found.length);
  shove.plan(slot, Math.round(Math.abs(wanted)));
  const distance = wanted < 0 ? 0 - shove.shift[slot] : shove.shift[slot];
  range_check(caller, scene, slot, axis, distance);
  const met = shove.met[slot];
  // The last in the row that holds it up is squeezed against something.
  let last = slot;
  while (shove.met[last] > 0 && shove.pushes(last, shove.met[last])) last = shove.met[last];
  apply(shove);
  scene.remainders[slot * 2 + axis] = met === 0 ? wanted - distance : 0;
  if (collision) {
    collision_fill(collision, scene, entity, axis, distance, met);
    collision.crushed = last === slot ? null : scene.grid.items[last];
  }
  return met === 0;
}

/**
 * Like `scene_entity_move_x`, but pushes ahead of it the entities that it would block (those whose `mask` has its
 * `layer`), and they push others in turn. When they can go no further it stops too, and sets `collision.crushed`.
 * @param cargo if given, only entities that answer it are pushed; the rest are ordinary obstacles.
 * @example scene_entity_push_x(scene, hero, speed, null, 'crate');
 */
export function scene_entity_push_x(
  scene: Scene,
  entity: SceneEntity,
  dx: number,
  collision?: Collision | null,
  cargo?: TypeQuery,
): boolean {
  asked[0] = dx;
  return push('scene_entity_push_x', 0, apply_alone, scene, entity, collision, cargo);
}

/** Like `scene_entity_push_x`, along y. */
export function scene_entity_push_y(
  scene: Scene,
  entity: SceneEntity,
  dy: number,
  collision?: Collision | null,
  cargo?: TypeQuery,
): boolean {
  asked[0] = dy;
  return push('scene_entity_push_y', 1, apply_alone, scene, entity, collision, cargo);
}

/**
 * Moves a platform along x. It pushes as `scene_entity_push_x` does, and also carries whatever stands on it, or on
 * that. With a `mask` of 0 it passes through walls. It stops short of crushing anyone, and sets `collision.crushed`.
 * @param cargo if given, only entities that answer it are pushed and carried.
 * @returns false if it was stopped.
 * @example if (!scene_platform_move_x(scene, ferry, ferry.vx)) ferry.vx = -ferry.vx;
 */
export function scene_platform_move_x(
  scene: Scene,
  platform: SceneEntity,
  dx: number,
  collision?: Collision | null,
  cargo?: TypeQuery,
): boolean {
  asked[0] = dx;
  return push('scene_platform_move_x', 0, apply_with_riders, scene, platform, collision, cargo);
}

/**
 * Like `scene_platform_move_x`, along y. A one-way platform crushes nobody: it rises through a rider under a ceiling.
 * @example scene_platform_move_y(scene, lift, -1, hit); if (hit.crushed === hero) die();
 */
export function scene_platform_move_y(
  scene: Scene,
  platform: SceneEntity,
  dy: number,
  collision?: Collision | null,
  cargo?: TypeQuery,
): boolean {
  asked[0] = dy;
  return push('scene_platform_move_y', 1, apply_with_riders, scene, platform, collision, cargo);
}
