import { type Bitmap, type_define } from 'jamcart';
import { CRAWLER, FLIER, WALL } from './arena.ts';
import { BEETLE_SHEET, BLOATER_SHEET, MITE_SHEET, MOTH_SHEET, QUEEN_SHEET } from './art/bugs.ts';
import { ACID, GREEN, LILAC, MAGENTA, MIST, PINK, STEEL, VIOLET, WHITE, WINE } from './art/colors.ts';

export interface Kind {
  type: string;
  sheet: Bitmap;
  layer: number;
  mask: number;
  health: number;
  /** Pixels a step toward the light. */
  speed: number;
  /** Pixels a step around the light; negative is the other way. */
  swirl: number;
  /** It comes no closer to the light than this. */
  shyness: number;
  /** A heavy bug shoves light ones aside, and is not thrown far by a blast. */
  weight: number;
  score: number;
  glim_chance: number;
  /** The colours that it bursts into. */
  gore: number[];
}

export const MITE: Kind = {
  type: type_define('mite', 'bug'),
  sheet: MITE_SHEET,
  layer: CRAWLER,
  mask: CRAWLER | WALL,
  health: 1,
  speed: 0.36,
  swirl: 0.36,
  shyness: 0,
  weight: 1,
  score: 1,
  glim_chance: 0.3,
  gore: [WINE, MAGENTA, PINK, WHITE],
};

export const BEETLE: Kind = {
  ...MITE,
  type: type_define('beetle', 'bug'),
  sheet: BEETLE_SHEET,
  health: 7,
  speed: 0.5,
  swirl: 0.1,
  weight: 4,
  score: 10,
  glim_chance: 1,
  gore: [VIOLET, VIOLET, LILAC, WHITE],
};

/** Blows up when it dies, and takes its neighbours with it. */
export const BLOATER: Kind = {
  ...MITE,
  type: type_define('bloater', 'bug'),
  sheet: BLOATER_SHEET,
  health: 2,
  weight: 2,
  score: 5,
  gore: [GREEN, GREEN, ACID, WHITE],
};

export const MOTH: Kind = {
  ...MITE,
  type: type_define('moth', 'bug'),
  sheet: MOTH_SHEET,
  layer: FLIER,
  mask: FLIER,
  speed: 0.6,
  swirl: -1,
  score: 3,
  gore: [STEEL, MIST, WHITE],
};

export const QUEEN: Kind = {
  ...MOTH,
  type: type_define('queen', 'bug'),
  sheet: QUEEN_SHEET,
  mask: 0,
  health: 420,
  speed: 1.1,
  swirl: -0.5,
  shyness: 85,
  weight: 60,
  score: 5000,
};
