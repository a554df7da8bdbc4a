import {
  lerp,
  rect_center_x,
  rect_center_y,
  rect_contains_point,
  rect_make_size,
  Scene,
  type SceneEntity,
  scene_entity_add,
  scene_entity_list_in,
  scene_init,
  scene_ray_cast,
  scene_tile_at,
  type Tile,
  Tiled,
  type TiledItem,
  TiledScene,
  type TypeQuery,
  tile_class,
  tiledscene_find,
  tiledscene_list,
  tiledscene_load_resource,
  type_inherits,
} from 'jamcart';
import { LAYER } from './types.ts';

export const level = tiledscene_load_resource(new Tiled(), new TiledScene(), 'crypt.tmx');
const rooms = tiledscene_list(level, 'room');
/** The crypt's gate, which is the backdrop of the title screen. */
export const title_room = tiledscene_find(level, 'title') as TiledItem;
export const scene = new Scene();

/** The room that the hero is in. Only its monsters move. */
export let room = title_room;

/** The floor that a thing takes up, where that is not 12 x 8. */
const FOOTPRINT: Record<string, [number, number]> = {
  hero: [10, 8],
  door: [32, 16],
  spikes: [16, 16],
  tomb: [16, 18],
  shrine: [18, 10],
  throne: [20, 12],
  king: [22, 14],
  bolt: [4, 4],
};

export const x_of = (thing: SceneEntity): number => rect_center_x(thing.box);
export const y_of = (thing: SceneEntity): number => rect_center_y(thing.box);
export const distance = (a: SceneEntity, b: SceneEntity): number => Math.hypot(x_of(b) - x_of(a), y_of(b) - y_of(a));
export const bearing = (a: SceneEntity, b: SceneEntity): number => Math.atan2(y_of(b) - y_of(a), x_of(b) - x_of(a));
export const in_room = (query: TypeQuery): SceneEntity[] => scene_entity_list_in(scene, room.rect, query);

/** The class in Tiled of the tile that a thing is on: 'pit', 'water' or ''. */
export function ground_under(thing: SceneEntity): string {
  return tile_class(scene_tile_at(scene, x_of(thing), y_of(thing)) as Tile);
}

/** Whether no wall, pillar or tomb is between two things. */
export function in_sight(a: SceneEntity, b: SceneEntity): boolean {
  return scene_ray_cast(scene, x_of(a), y_of(a), x_of(b), y_of(b), LAYER.wall);
}

/** Makes the scene afresh: every object of the map's "things" layer becomes an entity, with its class as its type. */
export function world_build(): void {
  scene_init(scene);
  scene.tilemap = (tiledscene_find(level, 'ground') as TiledItem).tilemap;
  for (const item of level.items) {
    if (item.parent?.name !== 'things') continue;
    item.visible = false; // The entity is drawn in its place, sorted by y.
    if (item.class === 'hero') continue;
    const thing = thing_add(item.class, item.tile.index, rect_center_x(item.rect), item.rect.max_y);
    Object.assign(thing, { id: item.id, name: item.name, properties: item.properties });
    thing.light = item.properties.light ?? 0;
  }
}

/** Adds an entity with its feet at `x`, `y`. */
export function thing_add(type: string, sprite: number, x: number, y: number): SceneEntity {
  const [width, height] = FOOTPRINT[type] ?? [12, 8];
  const layer = type_inherits(type, 'screen') ? LAYER.wall : type_inherits(type, 'furniture') ? LAYER.low : 0;
  const mask = LAYER.wall | LAYER.spikes | (type_inherits(type, 'flyer') ? 0 : LAYER.low);
  const thing = scene_entity_add(scene, rect_make_size(x - width / 2, y - height, width, height), layer, mask, type);
  Object.assign(thing, { id: 0, name: '', properties: {}, sprite, light: 0, vx: 0, vy: 0, lift: 0 });
  return Object.assign(thing, { health: 0, action: 'idle', age: 0, dazzled: 0, immune: 0 });
}

export function thing_act(thing: SceneEntity, action: SceneEntity['action']): void {
  thing.action = action;
  thing.age = 0;
}

/** Counts one step on a thing's timers. */
export function thing_tick(thing: SceneEntity): void {
  thing.age++;
  if (thing.dazzled > 0) thing.dazzled--;
  if (thing.immune > 0) thing.immune--;
}

/** Turns a thing's velocity toward `angle` and `speed`: all the way at a `grip` of 1, and gently at less. */
export function thing_steer(thing: SceneEntity, angle: number, speed: number, grip = 1): void {
  thing.vx = lerp(thing.vx, Math.cos(angle) * speed, grip);
  thing.vy = lerp(thing.vy, Math.sin(angle) * speed, grip);
}

/** Makes the room that `thing` stands in the current one. Returns whether that is a change. */
export function room_follow(thing: SceneEntity): boolean {
  const before = room;
  room = rooms.find(({ rect }) => rect_contains_point(rect, x_of(thing), y_of(thing))) ?? room;
  return room !== before;
}
