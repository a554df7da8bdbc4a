import {
  type Bitmap,
  bitmap_draw_push,
  type Rect,
  rect_center_x,
  rect_make,
  rect_make_size,
  remap_set,
  Scene,
  scene_entity_add,
  scene_init,
} from 'jamcart';
import { FIRELIT } from './art/colors.ts';
import { PILLARS, TOMB } from './art/things.ts';

export const TURN = Math.PI * 2;

// Collision layers. Fliers have their own, so they jostle each other but pass over everything else.
export const WALL = 1;
export const CRAWLER = 2;
export const FLIER = 4;

export const ARENA = rect_make(0, 0, 1120, 840);
export const CENTER_X = ARENA.max_x / 2;
export const CENTER_Y = ARENA.max_y / 2;
const WALL_SIZE = 28;
/** The part of the arena that can be walked on. */
export const YARD = rect_make(WALL_SIZE, WALL_SIZE * 2, ARENA.max_x - WALL_SIZE, ARENA.max_y - WALL_SIZE);

/** A little more than a mite, which is what nearly every entity is. */
const CELL_SIZE = 12;
const RUIN_DEPTH = 12;

export const scene = new Scene();
export const ruins: { sprite: Bitmap; box: Rect }[] = [];

function ring_add(count: number, radius_x: number, radius_y: number, choices: Bitmap[]): void {
  for (let i = 0; i < count; i++) {
    const angle = ((i + 0.5) / count) * TURN;
    const sprite = choices[i % choices.length];
    const x = Math.round(CENTER_X + Math.cos(angle) * radius_x - sprite.width / 2);
    const y = Math.round(CENTER_Y + Math.sin(angle) * radius_y);
    ruins.push({ sprite, box: rect_make_size(x, y, sprite.width, RUIN_DEPTH) });
  }
}

ring_add(8, 200, 135, [PILLARS[0], PILLARS[0], PILLARS[1]]);
ring_add(10, 330, 240, [TOMB, PILLARS[1]]);
ring_add(16, 460, 330, [PILLARS[0], TOMB, PILLARS[1]]);

/** Leaves nothing in the scene but walls and ruins. */
export function arena_reset(): void {
  scene_init(scene, CELL_SIZE);
  const walls = [
    rect_make(0, 0, ARENA.max_x, YARD.min_y),
    rect_make(0, YARD.max_y, ARENA.max_x, ARENA.max_y),
    rect_make(0, 0, YARD.min_x, ARENA.max_y),
    rect_make(YARD.max_x, 0, ARENA.max_x, ARENA.max_y),
  ];
  for (const box of [...walls, ...ruins.map((ruin) => ruin.box)]) scene_entity_add(scene, box, WALL, 0, 'wall');
}

/** Draws the ruins, with firelight on those within `reach` of a point. */
export function ruins_draw(light_x: number, light_y: number, reach: number): void {
  for (const { sprite, box } of ruins) {
    const distance = Math.hypot(rect_center_x(box) - light_x, box.min_y - light_y);
    remap_set(distance < reach ? FIRELIT : null);
    bitmap_draw_push(sprite, box.min_x, box.max_y, 0, sprite.height, null, box.max_y);
  }
  remap_set(null);
}
