import {
  bitmap_draw,
  CORE,
  Edge_All,
  frame_draw,
  rect_draw,
  rect_make_size,
  shade_set,
  text_draw_styled,
} from 'jamcart';
import { BACKDROP, CYAN, GOLD, INK, LILAC, MIST, ORANGE, PINK, STEEL, UMBER, WHITE } from './art/colors.ts';
import { HEART, HEART_LOST, MOON, SUN } from './art/things.ts';
import { bugs } from './bugs.ts';
import { hero, hero_max_hearts } from './hero.ts';
import { QUEEN } from './kinds.ts';
import { LARGE, LEFT, line_centered_draw, RIGHT } from './label.ts';
import { glims_needed, NIGHT_FRAMES, night } from './night.ts';
import { queen } from './queen.ts';
import { sparks } from './sparks.ts';

const { width: WIDTH, height: HEIGHT } = CORE.window;
const BAND = 15;
const NEWS_FRAMES = 150;
const SKY_WIDTH = 150;

function bar_draw(x: number, y: number, width: number, amount: number, color: number): void {
  frame_draw(rect_make_size(x - 1, y - 1, width + 2, 5), INK, Edge_All, UMBER);
  rect_draw(rect_make_size(x, y, Math.round(width * Math.min(amount, 1)), 3), color);
}

function meter_draw(name: string, x: number, charge: number): void {
  const ready = charge === 1;
  text_draw_styled(name, x, HEIGHT - 12, ready ? GOLD : STEEL, RIGHT);
  bar_draw(x + 4, HEIGHT - 9, 26, charge, ready ? (CORE.frame & 16 ? GOLD : WHITE) : ORANGE);
}

/** Darkens a strip across the screen, so that text can be read over any crowd. */
export function band_draw(y: number, height: number): void {
  shade_set(BACKDROP);
  rect_draw(rect_make_size(0, y, WIDTH, height), INK);
  shade_set(null);
}

export function hud_draw(): void {
  rect_draw(rect_make_size(0, 0, WIDTH, BAND), INK);
  rect_draw(rect_make_size(0, HEIGHT - BAND, WIDTH, BAND), INK);

  const pulse = hero.hearts === 1 && CORE.frame & 8 ? 1 : 0;
  for (let i = 0; i < hero_max_hearts(); i++) bitmap_draw(i < hero.hearts ? HEART : HEART_LOST, 4 + i * 11, 3 - pulse);
  const sky_x = (WIDTH - SKY_WIDTH) / 2;
  const progress = night.frame / NIGHT_FRAMES;
  bar_draw(sky_x, 6, SKY_WIDTH, progress, LILAC);
  bitmap_draw(SUN, sky_x + SKY_WIDTH, 2);
  if (progress < 1) bitmap_draw(MOON, sky_x + progress * SKY_WIDTH - 5, 2);
  text_draw_styled(`${Math.ceil((NIGHT_FRAMES - night.frame) / 60)}s`, sky_x + SKY_WIDTH + 15, 3, MIST, LEFT);
  text_draw_styled(night.score, WIDTH - 5, 3, WHITE, RIGHT);

  meter_draw('A DASH', 40, hero.dash_charge);
  meter_draw('B FLARE', 120, hero.flare_charge);
  text_draw_styled(`LV ${night.level}`, 194, HEIGHT - 12, CYAN, RIGHT);
  bar_draw(198, HEIGHT - 9, 117, night.glims / glims_needed(), CYAN);
  text_draw_styled(`${sparks.length} SPARKS`, WIDTH - 72, HEIGHT - 12, ORANGE, RIGHT);
  text_draw_styled(`${bugs.length} BUGS`, WIDTH - 5, HEIGHT - 12, PINK, RIGHT);

  if (queen) bar_draw(sky_x - 25, BAND + 3, SKY_WIDTH + 50, queen.health / QUEEN.health, queen.struck ? WHITE : PINK);
}

export function news_draw(): void {
  const age = night.frame - night.news_frame;
  if (!night.news || age > NEWS_FRAMES) return;
  const height = Math.min(age, NEWS_FRAMES - age, 6) * 4;
  band_draw(42 - height / 2, height);
  if (height === 24) line_centered_draw(night.news, 33, WHITE, { ...LARGE, reveal: age - 5 });
}
