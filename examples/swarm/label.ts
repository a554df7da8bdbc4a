import { CORE, font_make_proportional, type TextStyle, text_draw_styled } from 'jamcart';
import { INK, WINE } from './art/colors.ts';

CORE.canvas.font = font_make_proportional(CORE.canvas.font);

export const LEFT: TextStyle = { outline: INK };
export const RIGHT: TextStyle = { outline: INK, align: 'right' };
export const CENTER: TextStyle = { outline: INK, align: 'center' };
export const LARGE: TextStyle = { ...CENTER, shadow: INK, scale: 2 };
export const HUGE: TextStyle = { align: 'center', shadow: WINE, scale: 4 };

/** Draws a line of text in the middle of the screen's width. */
export function line_centered_draw(text: string, y: number, color: number, style = CENTER): void {
  text_draw_styled(text, CORE.window.width / 2, y, color, style);
}
