// The level that is being played. Its map is only a prototype: each attempt makes new entities from it.
import {
  Edge_Top,
  rect_center_x,
  rect_make_size,
  resource_list,
  Scene,
  scene_clear,
  scene_entity_add,
  scene_entity_is,
  scene_init,
  Tiled,
  type TiledItem,
  TiledScene,
  tiledscene_find,
  tiledscene_load_resource,
  type_define,
} from 'jamcart';

declare module 'jamcart' {
  interface SceneEntity {
    /** The Tiled object that it was made from. The hero has none. */
    item: TiledItem;
    /** 1 for right, -1 for left. */
    facing: number;
    /** Frames since the hero set it off; 0 until then. */
    timer: number;
  }
}

/** The collision layer of everything that can be stood on. Tiled's solid tiles get layer 1 too. */
export const GROUND = 1;

type_define('crab', 'enemy');
type_define('gull', 'enemy');
type_define('enemy', 'danger');
type_define('urchin', 'danger');
type_define('raft', 'platform');
type_define('ledge', 'platform');

const tiled = new Tiled();

/** Every map in assets/levels, in the order of their names: save another one there and it is in the game. */
export const levels = resource_list('levels/')
  .filter((name) => name.endsWith('.tmx'))
  .map((name) => tiledscene_load_resource(tiled, new TiledScene(), name));

export const scene = scene_init(new Scene());

export const world = {
  level: levels[0],
  /** Seconds since this attempt began. Paths follow it, so a retry always has the same timing. */
  time: 0,
  /** Frames for which everything holds still, to give a blow some weight. */
  freeze: 0,
  /** The start, or the lantern that was lit last. */
  checkpoint: item_named(levels[0], 'start'),
  /** The sparks that are taken and the lights that are lit. They stay so from one attempt to the next. */
  done: new Set<TiledItem>(),
};

/** An item that every level needs. */
export function item_named(level: TiledScene, name: string): TiledItem {
  const item = tiledscene_find(level, name);
  if (!item) throw new Error(`The level "${level.properties.title}" needs a layer or an object named "${name}".`);
  return item;
}

/** Makes `level` the current one, with nothing done in it yet. */
export function world_enter(level: TiledScene): void {
  world.level = level;
  world.checkpoint = item_named(level, 'start');
  world.done.clear();
}

/** Puts every enemy and platform back as the map has it. */
export function world_restart(): void {
  world.time = world.freeze = 0;
  scene_clear(scene);
  scene.tilemap = item_named(world.level, 'ground').tilemap;
  for (const item of world.level.items) {
    if (item.parent?.name !== 'things') continue;
    item.visible = false; // Its entity is drawn in its place.
    if (item.class !== 'spark' || !world.done.has(item)) thing_add(item);
  }
}

/** An object gets its class, and the `width` and `height` of its box, from its tile in the tileset. */
function thing_add(item: TiledItem): void {
  const { width, height } = item.properties;
  if (!width || !height)
    throw new Error(`Object ${item.id} in the "things" layer needs a width and a height property.`);
  const box = rect_make_size(rect_center_x(item.rect) - width / 2, item.rect.max_y - height, width, height);
  const thing = scene_entity_add(scene, box, 0, item.class === 'crab' ? GROUND : 0, item.class);
  if (scene_entity_is(thing, 'platform')) {
    thing.layer = GROUND;
    thing.flags = Edge_Top;
  }
  thing.item = item;
  // Facing away from the checkpoint, so that no crab walks into a hero who has just come back.
  thing.facing = box.min_x < world.checkpoint.rect.min_x ? -1 : 1;
  thing.timer = 0;
}
