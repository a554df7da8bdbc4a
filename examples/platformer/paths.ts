// Anything whose `path` property points at a polyline goes to and fro along it, at `speed` pixels a second.
import {
  lerp,
  rect_center_x,
  type SceneEntity,
  scene_platform_move_x,
  scene_platform_move_y,
  tiledscene_find,
} from 'jamcart';
import { scene, world } from './world.ts';

type Point = { x: number; y: number };

const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

/** Where a traveller is after `pixels` of going to and fro. It slows at each end, which gives time to step on. */
function path_point(points: Point[], pixels: number): Point {
  const legs = points.slice(1).map((point, i) => distance(points[i], point));
  const length = legs.reduce((sum, leg) => sum + leg);
  let left = (length * (1 - Math.cos((Math.PI * pixels) / length))) / 2;
  let leg = 0;
  while (leg < legs.length - 1 && left > legs[leg]) left -= legs[leg++];
  const [from, to, amount] = [points[leg], points[leg + 1], left / legs[leg]];
  return { x: lerp(from.x, to.x, amount), y: lerp(from.y, to.y, amount) };
}

/** Moves `thing` along its path, with whoever stands on it. */
export function path_follow(thing: SceneEntity): void {
  const { rect, properties, id } = thing.item;
  const points = tiledscene_find(world.level, properties.path)?.points ?? [];
  if (points.length < 2) throw new Error(`The "path" of object ${id} must point at a polyline.`);

  // Only the shape of the path counts: the thing sets off from wherever it stands in the map.
  const at = path_point(points, world.time * properties.speed);
  const dx = Math.round(rect_center_x(rect) + at.x - points[0].x - rect_center_x(thing.box));
  const dy = Math.round(rect.max_y + at.y - points[0].y - thing.box.max_y);
  scene_platform_move_x(scene, thing, dx);
  scene_platform_move_y(scene, thing, dy);
  if (dx !== 0) thing.facing = Math.sign(dx);
}
