export { type SceneEntity, scene_entity_exists, scene_entity_is } from './entity.ts';
export { type SceneForEachCallback, scene_foreach } from './foreach.ts';
export { Collision, SceneItem, SceneItem_Entity, SceneItem_None, SceneItem_Tile } from './item.ts';
export * from './list.ts';
export { scene_entity_cast_x, scene_entity_cast_y, scene_entity_move_x, scene_entity_move_y } from './move.ts';
export * from './overlap.ts';
export * from './scene.ts';
export { scene_tile_at } from './tile_cells.ts';
export { type TypeAll, type TypeQuery, type_all, type_define, type_inherits } from './types.ts';
