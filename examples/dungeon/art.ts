import {
  Bitmap,
  bitmap_load_resource,
  CORE,
  DrawFlags_FlipH,
  DrawFlags_Mask,
  text_draw_styled,
  tile_animate,
  tile_draw,
  tile_draw_push,
  tile_draw_transformed_push,
  tileset_load_resource,
} from 'jamcart';
import { level } from './world.ts';

/** Places in assets/palette.hex. Those from `flame_red` on glow: darkness does not dim them. */
// biome-ignore format: a ramp a line
export const COLOR = {
  black: 1, night: 2, slate: 4, grey: 6, silver: 7, white: 8,
  bark: 10, clay: 11, tan: 12, cream: 13,
  wine: 14, crimson: 15, red: 16,
  green: 19, lime: 20,
  purple: 22, lilac: 23,
  ash: 27, bone: 28,
  flame_red: 29, orange: 30, yellow: 31, glare: 32, blue: 33, cyan: 34,
};

/** Tiles of sprites.png. Their animations are in sprites.tsx. */
// biome-ignore format: a row of the sheet a line
export const SPRITE = {
  hero_down: 0, hero_fallen: 6,
  hero_up: 8, sword: 14, lantern: 15,
  hero_side: 16, alarm: 22, prompt: 23,
  slime_crouch: 26, slime_leap: 27, bat: 28,
  brazier: 44,
  shrine_lit: 50,
  iron_key: 59, gold_key: 60, heart: 61, heart_lost: 62,
  arch: 66, spikes_up: 67, spikes_down: 68, hand: 69, bolt: 70,
  ember: 72,
};

/** Depths in the draw list. Whatever stands on the floor goes between `floor` and `light`, at the y of its feet. */
export const Z = { floor: 0, light: 10_000, glow: 10_001, screen: 10_002 };

export const logo = bitmap_load_resource(new Bitmap(), 'logo.png');
export const dawn = bitmap_load_resource(new Bitmap(), 'dawn.png');
export const panel = bitmap_load_resource(new Bitmap(), 'panel.png');
export const king_sheet = tileset_load_resource(new Bitmap(), 'king.png', 48, 48);

// The map's own tileset, and not a second copy of the picture, so that it has the animations made in Tiled.
const { sprites } = level.tilesets;

/** Draws a sprite at once, animated, with its feet at `x`, `y`. */
export function sprite_draw(sprite: number, x: number, y: number): void {
  tile_draw(sprites, tile_animate(sprites, sprite), x - 16, y - 32);
}

/** Pushes a sprite with its feet at `x`, `y`. `phase` keeps two of a kind from moving in step. */
export function sprite_push(sprite: number, x: number, y: number, z: number, phase = 0): void {
  tile_draw_push(sprites, tile_animate(sprites, sprite, CORE.time + phase), x - 16, y - 32, z);
}

/** Pushes a sprite turned about its feet, and scaled. */
export function sprite_turned_push(sprite: number, x: number, y: number, z: number, angle: number, scale = 1): void {
  tile_draw_transformed_push(sprites, sprite, x, y, 16, 32, angle, scale, scale, z);
}

/** Makes the sprites that follow face left, or show as one flat colour. With no arguments they are plain again. */
export function sprite_style(mirrored = false, flash = 0): void {
  CORE.canvas.flags = (mirrored ? DrawFlags_FlipH : 0) | (flash ? DrawFlags_Mask : 0);
  CORE.canvas.mask = flash;
}

export function label_draw(text: string, x: number, y: number, color: number, scale = 1): void {
  text_draw_styled(text, x, y, color, { align: 'center', outline: COLOR.black, scale });
}
