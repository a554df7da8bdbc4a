import {
  BUTTON_A,
  BUTTON_LEFT,
  BUTTON_RIGHT,
  bitmap_draw_transformed,
  button_pressed,
  CORE,
  circle_draw,
  Edge_All,
  frame_draw,
  rect_draw,
  rect_make_centered,
  rect_make_size,
  sound_play,
  text_draw_styled,
} from 'jamcart';
import { CYAN, GOLD, GROUT, INK, MIST, SLATE, STEEL, STONE_EDGE, WAX, WHITE } from './art/colors.ts';
import { glow_draw } from './effects.ts';
import { band_draw } from './hud.ts';
import { CENTER, LARGE, line_centered_draw } from './label.ts';
import { night } from './night.ts';
import { SOUNDS } from './sounds.ts';
import { MAX_LEVEL, type Upgrade, upgrades_offer } from './upgrades.ts';

const WIDTH = 104;
const HEIGHT = 124;
const GAP = 12;
const TOP = 78;
/** Buttons do nothing while the cards slide in, so that a dash does not choose one. */
const DEAL_FRAMES = 20;

export const cards = { offers: [] as Upgrade[], cursor: 0 };

export function cards_deal(): void {
  cards.offers = upgrades_offer();
  cards.cursor = cards.offers.length >> 1;
}

/** The upgrade that was chosen on this step, if any. */
export function cards_choose(age: number): Upgrade | null {
  if (age < DEAL_FRAMES) return null;
  const move = Number(button_pressed(BUTTON_RIGHT)) - Number(button_pressed(BUTTON_LEFT));
  if (move) {
    cards.cursor = (cards.cursor + move + cards.offers.length) % cards.offers.length;
    sound_play(SOUNDS.cursor);
  }
  return button_pressed(BUTTON_A) ? cards.offers[cards.cursor] : null;
}

function card_draw({ name, text, icon, level }: Upgrade, x: number, y: number, chosen: boolean): void {
  const trim = chosen ? GOLD : STEEL;
  rect_draw(rect_make_size(x - WIDTH / 2 - 2, y - 2, WIDTH + 4, HEIGHT + 6), INK);
  frame_draw(rect_make_size(x - WIDTH / 2, y, WIDTH, HEIGHT), trim, Edge_All, GROUT);
  frame_draw(rect_make_size(x - WIDTH / 2 + 3, y + 3, WIDTH - 6, HEIGHT - 6), STONE_EDGE, Edge_All, SLATE);
  for (const side of [-1, 1]) {
    for (const stud_y of [y + 3, y + HEIGHT - 4]) circle_draw(x + side * (WIDTH / 2 - 3.5), stud_y, 2, trim);
  }
  if (chosen) glow_draw(x, y + 39, 34 + Math.sin(CORE.frame / 8), 3);
  bitmap_draw_transformed(icon, x, y + 39, 7, 6, 0, 3);
  text_draw_styled(name, x, y + 70, chosen ? GOLD : WHITE, CENTER);
  text_draw_styled(text, x, y + 83, chosen ? WAX : MIST, { align: 'center', wrap: WIDTH - 12 });
  for (let pip = 0; pip < MAX_LEVEL; pip++) {
    const lit = pip < level || (pip === level && chosen && CORE.frame & 8);
    frame_draw(rect_make_centered(x + (pip - 1.5) * 11, y + 111, 10, 6), INK, Edge_All, lit ? GOLD : STONE_EDGE);
  }
}

export function cards_draw(age: number): void {
  band_draw(0, CORE.window.height);
  line_centered_draw('BURN BRIGHTER', 36, WHITE, LARGE);
  line_centered_draw(`LEVEL ${night.level}`, 56, CYAN);
  cards.offers.forEach((upgrade, i) => {
    const chosen = i === cards.cursor;
    const x = CORE.window.width / 2 + (i - (cards.offers.length - 1) / 2) * (WIDTH + GAP);
    const drop = Math.max(12 + i * 3 - age, 0) ** 2;
    card_draw(upgrade, x, TOP + drop - (chosen ? 5 : 0), chosen);
  });
  if (age >= DEAL_FRAMES) line_centered_draw('LEFT / RIGHT: choose        A: take', 216, WHITE);
}
