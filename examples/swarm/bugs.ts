import {
  CORE,
  Collision,
  clamp,
  rect_make_centered,
  type SceneEntity,
  scene_entity_add,
  scene_entity_move_x,
  scene_entity_move_y,
  scene_entity_remove,
  scene_foreach,
  tile_draw_push,
} from 'jamcart';
import { ARENA, FLIER, scene } from './arena.ts';
import { ROW_DARK, ROW_STRUCK, SHEET_COLUMNS } from './art/bake.ts';
import { type Kind, QUEEN } from './kinds.ts';
import { list_step } from './list.ts';
import { view_shows } from './view.ts';

declare module 'jamcart' {
  interface SceneEntity {
    bug?: Bug;
  }
}

/** How much of the way to the speed that it wants a bug gets, each time that it steers. */
const GRIP = 0.2;
/** Bugs take turns to steer, one step in this many. */
const STEER_EVERY = 3;
/** Beyond this they hurry. */
const FAR = 200;
/** Beyond this they have been left behind, and make way for new ones. */
const LOST = 480;
/** Within this they stop circling, and go for the flame. */
const NEAR = 70;
const SHOVE = 0.3;
const SIDESTEP = 0.25;
const STRUCK_FRAMES = 4;
/** Bugs are a shade darker for each this many pixels from the light. */
const LIGHT_BAND = 105;

export class Bug {
  x = 0;
  y = 0;
  vx = 0;
  vy = 0;
  /** From the light, when it last steered. */
  distance = FAR;
  struck = 0;
  seen = false;
  /** While it charges it neither steers nor can be hurt. */
  charging = false;
  health: number;
  /** Keeps neighbours out of step with each other. */
  readonly quirk = Math.floor(Math.random() * 60);
  readonly kind: Kind;
  readonly entity: SceneEntity;

  constructor(kind: Kind, entity: SceneEntity) {
    this.kind = kind;
    this.entity = entity;
    this.health = kind.health;
    entity.bug = this;
  }
}

export const bugs: Bug[] = [];
/** The light that they are drawn to. They keep `radius` away from it. */
export const lure = { x: 0, y: 0, radius: 0 };
const hit = new Collision();

/** Adds a bug, unless something is in the way. */
export function bug_add(kind: Kind, x: number, y: number): Bug | null {
  // The box leaves out the outline, so that neighbours share theirs.
  const box = rect_make_centered(x, y, kind.sheet.tile_width - 2, kind.sheet.tile_height - 2);
  if (scene_foreach(scene, box, () => true, null, kind.mask)) return null;
  const entity = scene_entity_add(scene, box, kind.layer, kind.mask, kind.type);
  const bug = new Bug(kind, entity);
  bug.x = x;
  bug.y = y;
  bugs.push(bug);
  return bug;
}

/** Hurts `bug` and throws it along `push_x`, `push_y`. If that kills it, `bugs_step` clears it away. */
export function bug_strike(bug: Bug, damage: number, push_x: number, push_y: number): void {
  if (bug.charging) return;
  bug.health -= damage;
  bug.struck = STRUCK_FRAMES;
  bug.vx += push_x / bug.kind.weight;
  bug.vy += push_y / bug.kind.weight;
}

function bug_steer(bug: Bug): void {
  const { kind } = bug;
  const dx = lure.x - bug.x;
  // Stretching y squashes the whirlpool to the shape of the screen.
  const dy = (lure.y - bug.y) * 1.3;
  const distance = Math.sqrt(dx * dx + dy * dy) + 1;
  const eagerness = clamp((distance - lure.radius - kind.shyness) / 20, -2, distance > FAR ? 2.5 : 1);
  const inward = (kind.speed * eagerness * (0.7 + bug.quirk / 100)) / distance;
  const around = (kind.swirl * Math.min(distance / NEAR, 1.3)) / distance;
  bug.vx += (dx * inward + dy * around - bug.vx) * GRIP;
  bug.vy += (dy * inward - dx * around * 0.75 - bug.vy) * GRIP;
  bug.distance = distance;
}

/** A bug that is stopped shoves what it met, and sidesteps. That alone makes the crowd flow around things. */
function bug_move(bug: Bug, steps: number): void {
  const { entity, kind } = bug;
  const { box } = entity;
  if (!scene_entity_move_x(scene, entity, bug.vx * steps, hit)) {
    const other = hit.B.entity?.bug;
    if (other) other.vx += (bug.vx - other.vx) * Math.min((SHOVE * kind.weight) / other.kind.weight, 1);
    bug.vy += (other ? bug.y - other.y : bug.vy) < 0 ? -SIDESTEP : SIDESTEP;
    bug.vy = clamp(bug.vy, -1, 1);
    bug.vx *= 0.7;
  }
  if (!scene_entity_move_y(scene, entity, bug.vy * steps, hit)) {
    const other = hit.B.entity?.bug;
    if (other) other.vy += (bug.vy - other.vy) * Math.min((SHOVE * kind.weight) / other.kind.weight, 1);
    bug.vx += (other ? bug.x - other.x : bug.vx) < 0 ? -SIDESTEP : SIDESTEP;
    bug.vx = clamp(bug.vx, -1, 1);
    bug.vy *= 0.7;
  }
  bug.x = (box.min_x + box.max_x) >> 1;
  bug.y = (box.min_y + box.max_y) >> 1;
}

/** Moves every bug, and hands each dead one to `on_death` once its flash is over. */
export function bugs_step(on_death: (bug: Bug) => void): void {
  list_step(bugs, (bug) => {
    if (bug.struck > 0) bug.struck--;
    if (bug.health <= 0) {
      // The dead are out of the way at once, so that shots go on to the living.
      bug.entity.layer = 0;
      if (bug.struck > 1) return true;
      scene_entity_remove(scene, bug.entity);
      on_death(bug);
      return false;
    }
    if (bug.distance > LOST && bug.kind !== QUEEN) {
      scene_entity_remove(scene, bug.entity);
      return false;
    }
    if (!bug.charging && (CORE.frame + bug.quirk) % STEER_EVERY === 0) bug_steer(bug);
    bug.seen = view_shows(bug.x, bug.y);
    // Off the screen, nobody can tell that they take double strides half as often.
    if (bug.seen) bug_move(bug, 1);
    else if ((CORE.frame + bug.quirk) % 2 === 0) bug_move(bug, 2);
    return true;
  });
}

/** The living bug that is nearest to the light, if any is within `range`. */
export function bug_nearest(range: number): Bug | null {
  let nearest: Bug | null = null;
  for (const bug of bugs)
    if (bug.distance < (nearest?.distance ?? range) && bug.health > 0 && !bug.charging) nearest = bug;
  return nearest;
}

export function bugs_draw(): void {
  for (const bug of bugs) {
    if (!bug.seen) continue;
    const { kind, entity, quirk } = bug;
    const flies = kind.layer === FLIER;
    const shade = Math.floor(Math.max(bug.distance - lure.radius / 2 - quirk, 0) / LIGHT_BAND);
    const row = bug.struck > 0 ? ROW_STRUCK : Math.min(shade, ROW_DARK);
    const column = (((CORE.frame + quirk) >> (flies ? 2 : 3)) & 1) + (bug.x > lure.x ? 2 : 0);
    const { min_x, min_y, max_y } = entity.box;
    tile_draw_push(kind.sheet, row * SHEET_COLUMNS + column, min_x - 1, min_y - 1, flies ? ARENA.max_y + 1 : max_y);
  }
}
