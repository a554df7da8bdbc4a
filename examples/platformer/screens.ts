// Everything that is drawn over the level: the title, the counters, and the cards.
import {
  Bitmap,
  bitmap_clear,
  bitmap_draw,
  bitmap_init,
  bitmap_load_resource,
  CORE,
  canvas_target,
  circle_draw,
  clamp,
  Edge_All,
  ellipse_draw,
  font_load_resource,
  font_make_proportional,
  frame_draw,
  rect_center_x,
  rect_make_centered,
  type TextStyle,
  tag_frame,
  text_draw_styled,
  tile_draw,
  tile_draw_transformed,
  tiledscene_list,
} from 'jamcart';
import { GOLD, INK, NIGHT, ORANGE, RED, SLATE, WAX, WHITE } from './colors.ts';
import { hero } from './hero.ts';
import { progress, SPARKS_IN_ALL, SPARKS_PER_MATCH } from './progress.ts';
import { glim } from './view.ts';
import { levels, world } from './world.ts';

const logo = bitmap_load_resource(new Bitmap(), 'art/logo.png');
const icons = bitmap_load_resource(new Bitmap(), 'art/things.png');
icons.tile_width = icons.tile_height = 24;
const SPARK_ICON = 0;
const FLAME_ICON = 24;
const MATCH_ICON = 28;

// In this font < and > are arrows.
CORE.canvas.font = font_make_proportional(font_load_resource(new Bitmap(), 'art/font.png', 8, 9, 32));
const LEFT: TextStyle = { outline: INK };
const RIGHT: TextStyle = { outline: INK, align: 'right' };
const CENTER: TextStyle = { outline: INK, align: 'center' };
const HEADING: TextStyle = { outline: INK, align: 'center', scale: 2 };

const { width: WIDTH, height: HEIGHT } = CORE.window;
const MIDDLE = WIDTH / 2;

function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

const blink = (): number => (CORE.frame % 48 < 24 ? GOLD : WHITE);

export function title_draw(): void {
  const x = MIDDLE - logo.width / 2;
  const y = 10 + Math.round(Math.sin(CORE.time * 2) * 2);
  tile_draw(icons, FLAME_ICON + (Math.floor(CORE.time * 10) % 4), x + 82, y - 5);
  bitmap_draw(logo, x, y);
  text_draw_styled('Light the three lighthouses', MIDDLE, 73, WAX, CENTER);
  text_draw_styled('Press Z or (A) to start', MIDDLE, 151, blink(), CENTER);
  text_draw_styled('< > run    Z or (A) jump    twice to flare', MIDDLE, 166, WHITE, CENTER);
  if (progress.best > 0) text_draw_styled(`Best ${clock(progress.best)}`, WIDTH - 5, 4, WHITE, RIGHT);
}

export function counters_draw(): void {
  tile_draw(icons, MATCH_ICON, -3, -7);
  text_draw_styled(progress.matches, 15, 5, progress.matches > 1 ? WHITE : RED, LEFT);
  tile_draw(icons, SPARK_ICON, 26, -8);
  const fresh = CORE.time - progress.spark_taken_at < 0.12;
  text_draw_styled(progress.sparks, 46, fresh ? 3 : 5, fresh ? GOLD : WHITE, LEFT);
  text_draw_styled(clock(progress.seconds), WIDTH - 5, 5, WHITE, RIGHT);
}

/** The level's name drops in, waits, and leaves again. */
export function level_name_draw(seconds: number): void {
  const y = 24 - 70 * clamp(Math.abs(seconds - 1.5) * 2 - 2, 0, 1) ** 2;
  text_draw_styled(`Light ${levels.indexOf(world.level) + 1} of ${levels.length}`, MIDDLE, y - 11, WAX, CENTER);
  text_draw_styled(world.level.properties.title, MIDDLE, y, GOLD, HEADING);
}

/** A card that slides up from the bottom of the screen. */
function card_draw(seconds: number, heading: string, line: string, prompt: string): void {
  const y = 124 + 70 * clamp(1 - seconds * 3, 0, 1) ** 2;
  frame_draw(rect_make_centered(MIDDLE, y + 25, 252, 54), INK, Edge_All, INK);
  frame_draw(rect_make_centered(MIDDLE, y + 25, 250, 52), ORANGE, Edge_All, NIGHT);
  frame_draw(rect_make_centered(MIDDLE, y + 25, 246, 48), SLATE, Edge_All, 0);
  text_draw_styled(heading, MIDDLE, y + 5, GOLD, HEADING);
  text_draw_styled(line, MIDDLE, y + 26, WAX, CENTER);
  text_draw_styled(prompt, MIDDLE, y + 37, blink(), CENTER);
}

export function lit_draw(seconds: number): void {
  const sparks = tiledscene_list(world.level, 'spark');
  const taken = sparks.filter((spark) => world.done.has(spark)).length;
  card_draw(seconds, 'The light is lit!', `${taken} of ${sparks.length} sparks`, 'Z or (A) to sail on');
}

export function won_draw(seconds: number): void {
  const record = progress.seconds === progress.best ? 'a new best!' : `best ${clock(progress.best)}`;
  const line = `${progress.sparks} of ${SPARKS_IN_ALL} sparks in ${clock(progress.seconds)}, ${record}`;
  card_draw(seconds, 'The coast is safe!', line, 'Z or (A) to play again');
}

export function lost_draw(seconds: number): void {
  if (seconds < 0) return;
  ellipse_draw(rect_make_centered(MIDDLE, 108, 84, 12), NIGHT);
  tile_draw_transformed(glim, tag_frame(glim, 'out'), MIDDLE, 110, glim.tile_width / 2, glim.tile_height, 0, 3);
  card_draw(
    seconds,
    'Out of matches',
    `Every ${SPARKS_PER_MATCH} sparks strike a new one`,
    'Z or (A) to try this level again',
  );
}

const curtain = bitmap_init(new Bitmap(), WIDTH, HEIGHT);

/** Blacks out all but a circle around the hero, from `open` 0 (shut) to 1 (the whole screen). Draw it under the camera. */
export function iris_draw(open: number): void {
  if (open >= 1) return;
  const { translate_x, translate_y } = CORE.canvas;
  const { box } = hero.body;
  bitmap_clear(curtain, INK);
  canvas_target(curtain);
  if (open > 0) circle_draw(rect_center_x(box) + translate_x, box.min_y + translate_y, open * open * WIDTH, 0);
  canvas_target(null);
  bitmap_draw(curtain, -translate_x, -translate_y);
}
