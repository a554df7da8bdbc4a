import {
  BUTTON_A,
  button_pressed,
  CORE,
  nine_slice_draw,
  rect_make_size,
  rect_width,
  text_draw,
  text_draw_styled,
  text_measure,
  triangle_draw,
} from 'jamcart';
import { COLOR, panel } from './art.ts';
import { sfx } from './audio.ts';

const LETTERS_A_STEP = 0.8;
const BOX_HEIGHT = 44;
const MARGIN = 28;

let speaker = '';
let pages: string[] = [];
let shown = 0;

/** The page that is open, or undefined. The world waits while there is one. */
export const dialogue_page = (): string | undefined => pages[0];

/** Opens the box. Each line of `text`, which is a property in Tiled, is a page. */
export function dialogue_open(name: string, text: string): void {
  speaker = name;
  pages = text.split('\n');
  shown = 0;
}

/** Types on. A finishes the page, and then turns it. */
export function dialogue_step(): void {
  const typing = shown < pages[0].length;
  shown += LETTERS_A_STEP;
  if (typing && CORE.frame % 4 === 0) sfx('letter');
  if (!button_pressed(BUTTON_A)) return;
  if (typing) shown = Infinity;
  else {
    pages.shift();
    shown = 0;
  }
}

/** Draws the box in whichever half of the screen leaves `avoid_y` in view. */
export function dialogue_draw(avoid_y: number): void {
  if (!pages.length) return;
  const { width, height } = CORE.window;
  const top = avoid_y > height - BOX_HEIGHT - 36 ? 26 : height - BOX_HEIGHT - 5;
  const box = rect_make_size(MARGIN, top, width - MARGIN * 2, BOX_HEIGHT);
  nine_slice_draw(panel, box, 6);
  nine_slice_draw(panel, rect_make_size(MARGIN + 8, top - 11, text_measure(speaker).width + 16, 18), 6);
  text_draw(speaker, MARGIN + 16, top - 6, COLOR.yellow);
  const style = { wrap: rect_width(box) - 26, reveal: Math.floor(Math.min(shown, pages[0].length)), line_gap: 1 };
  text_draw_styled(pages[0], MARGIN + 10, top + 10, COLOR.bone, style);
  if (shown < pages[0].length) return;
  const x = box.max_x - 12;
  const y = box.max_y - 11 + (Math.floor(CORE.frame / 16) % 2);
  triangle_draw(x - 4, y, x + 4, y, x, y + 5, COLOR.orange);
}
