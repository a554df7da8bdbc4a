import { bitmap_draw, CORE, circle_draw, Edge_All, frame_draw, rect_make_centered, text_draw_styled } from 'jamcart';
import { BRONZE, CYAN, GOLD, INK, MIST, PINK, SHADOW, WAX, WHITE } from './art/colors.ts';
import { LOGO, LOGO_WICK } from './art/logo.ts';
import { FIRE, glow_draw } from './effects.ts';
import { band_draw } from './hud.ts';
import { HUGE, LEFT, line_centered_draw, RIGHT } from './label.ts';
import { night } from './night.ts';

const LOGO_Y = 76;
const FRAMES_PER_ROW = 12;

/** Nested teardrops, each a stack of shrinking circles that sways more toward its tip. */
function flame_draw(x: number, y: number): void {
  FIRE.forEach((color, layer) => {
    const radius = 9 - layer * 1.9;
    const height = radius * (2.9 + Math.sin(CORE.frame / 5) * 0.25);
    for (let up = 0; up < height; up++) {
      const sway = Math.sin(CORE.frame / 7 - up / 6) * up * 0.12;
      circle_draw(x + 0.5 + sway, y - 4 + layer - up, radius * (1 - up / height), color);
    }
  });
}

export function title_draw(best: number): void {
  const x = (CORE.window.width - LOGO.width) / 2;
  glow_draw(x + LOGO_WICK.x, LOGO_Y, 34 + Math.sin(CORE.frame >> 2), 2);
  flame_draw(x + LOGO_WICK.x, LOGO_Y + LOGO_WICK.y);
  bitmap_draw(LOGO, x, LOGO_Y);
  line_centered_draw('One candle. Every bug in the night.', 162, WAX);
  line_centered_draw('PRESS A TO LIGHT UP', 184, CORE.frame & 32 ? GOLD : WHITE);
  if (best > 0) line_centered_draw(`BEST ${best}`, 198, CYAN);
  band_draw(CORE.window.height - 17, 17);
  line_centered_draw('ARROWS: move        A (Z): dash        B (X): flare        Sparks aim themselves', 257, MIST);
}

export function results_draw(won: boolean, best: number, age: number): void {
  const rows: [string, number | string][] = [
    ['Stayed lit', `${Math.floor(night.frame / 60)}s`],
    ['Bugs burnt', night.kills],
    ['Most at once', night.peak],
    ['Score', night.score],
    night.score === best ? ['A new best!', best] : ['Best', best],
  ];
  const middle = CORE.window.width / 2;
  band_draw(30, 54);
  line_centered_draw(won ? 'DAWN' : 'SNUFFED OUT', 39, won ? GOLD : PINK, HUGE);
  frame_draw(rect_make_centered(middle, 202, 156, 92), INK, Edge_All, INK);
  frame_draw(rect_make_centered(middle, 202, 152, 88), BRONZE, Edge_All, SHADOW);
  rows.slice(0, age / FRAMES_PER_ROW).forEach(([name, value], row) => {
    text_draw_styled(name, middle - 60, 164 + row * 12, row < 3 ? WAX : GOLD, LEFT);
    text_draw_styled(value, middle + 60, 164 + row * 12, row < 3 ? WHITE : GOLD, RIGHT);
  });
  if (age > rows.length * FRAMES_PER_ROW) line_centered_draw('A: another night', 231, CORE.frame & 32 ? CYAN : WHITE);
}
