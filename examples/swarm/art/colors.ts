import { CORE, color_from_hex, color_lerp, palette_color_set, type Remap, remap_make } from 'jamcart';

// The palette of cart.json, a ramp to a line, with the characters that stand for it in sprites:
//   1234567 cold stone   89abc lit stone   defg fire   h wax   ijkl mite
//   mnop glim            qrs beetle        tuv poison  wxy stains   z eyes
// Whatever is yours is fire, whatever you want is cyan, and everything else bites.
export const INK = 1;
export const GROUT = 2;
export const SLATE = 3;
export const STONE = 4;
export const STONE_EDGE = 5;
export const STEEL = 6;
export const MIST = 7;
export const UMBER = 9;
export const BRONZE = 12;
export const RED = 13;
export const ORANGE = 14;
export const GOLD = 15;
export const WHITE = 16;
export const WAX = 17;
export const PLUM = 18;
export const WINE = 19;
export const MAGENTA = 20;
export const PINK = 21;
export const MOSS = 22;
export const TEAL = 23;
export const CYAN = 24;
export const ICE = 25;
export const INDIGO = 26;
export const VIOLET = 27;
export const LILAC = 28;
export const GREEN = 30;
export const ACID = 31;
export const SHADOW = 36;

/** A remap that moves each colour one place along its chain: '123' takes 1 to 2, and 2 to 3. */
function remap_from_chains(...chains: string[]): Remap {
  const remap = remap_make();
  for (const chain of chains) {
    for (let i = 1; i < chain.length; i++) remap[Number.parseInt(chain[i - 1], 36)] = Number.parseInt(chain[i], 36);
  }
  return remap;
}

/** Firelight. Shading with it twice is twice as bright. */
export const LIGHTER = remap_from_chains('289abcef', '38', '49', '5a', '6b', '7h', '1wxyb', 'mt');
export const FIRELIT = remap_from_chains('39', '4a', '5b', '6c', '7h', 'mt', 'nu');
export const DARKER = remap_from_chains('7654321', 'cba982', 'ghc', 'fedb', 'lkjiw', 'srq3', 'vutm3', 'ponm', 'yxw1');
export const STAINED = remap_from_chains('3w', '4x', '5x', 'mx');
export const SCORCHED = remap_from_chains('65432', 'xw2', 'm2', 'h9', 'c9');

export const SUNLIT = remap_from_chains('23456h', 'wx4');
/** Dark enough to read text over, whatever is underneath. */
export const BACKDROP = remap_make().fill(INK, 1);
for (const bright of '456abcdefghklopsruvz7') BACKDROP[Number.parseInt(bright, 36)] = SHADOW;

const ROSE = color_from_hex(0xa03c8c);
/** What the colours of the stone, its moss and its stains become in the morning. */
const MORNING = Object.entries({
  2: 0x7a4650,
  3: 0xb06f5c,
  4: 0xcb8c64,
  5: 0xe5ae78,
  6: 0xf5d29a,
  7: 0xfff0cc,
  m: 0x8a9448,
  w: 0x965558,
  x: 0xb46e66,
}).map(([character, hex]) => {
  const index = Number.parseInt(character, 36);
  return { index, night: CORE.palette.colors[index], day: color_from_hex(hex) };
});

/** Takes all the stone, wherever it is drawn, `amount` of the way from night to morning. */
export function daylight_set(amount: number): void {
  // Half way from blue to gold is grey, so the way goes round by rose.
  const blush = amount * (1 - amount) * 1.2;
  for (const { index, night, day } of MORNING) {
    palette_color_set(CORE.palette, index, color_lerp(color_lerp(night, day, amount), ROSE, blush));
  }
}
