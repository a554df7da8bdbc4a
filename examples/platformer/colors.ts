// Names for the palette indices that the code draws with. Index n is line n of assets/palette.hex.
import { CORE, type Remap, remap_make } from 'jamcart';

export const INK = 1;
export const NIGHT = 2;
export const DUSK = 3;
export const SLATE = 4;
export const STEEL = 5;
export const MIST = 6;
export const CLOUD = 7;
export const WHITE = 8;
export const DEEP = 9;
export const TEAL = 10;
export const LAGOON = 11;
export const AQUA = 12;
export const FOAM = 13;
export const SKY = 14;
export const ICE = 16;
export const CLAY = 23;
export const SAND = 25;
export const WAX = 26;
export const CRIMSON = 27;
export const RED = 28;
export const ORANGE = 29;
export const GOLD = 30;
export const PINK = 34;

/** A remap that turns every colour into the one of `ramp`, from dark to light, that matches its brightness. */
export function remap_to_ramp(ramp: readonly number[]): Remap {
  const remap = remap_make();
  CORE.palette.colors.forEach(({ r, g, b }, index) => {
    const brightness = (0.3 * r + 0.6 * g + 0.1 * b) / 256;
    if (index > 0) remap[index] = ramp[Math.floor(brightness * ramp.length)];
  });
  return remap;
}
