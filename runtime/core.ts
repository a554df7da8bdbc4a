import { host } from './cart/host.ts';
import { type Canvas, canvas } from './graphics/canvas.ts';
import { type Color, color_make } from './graphics/color.ts';
import { type Palette, palette } from './graphics/palette.ts';

/** The state of the console. */
export interface Core {
  /** The size of the screen in pixels, from `cart.json`. */
  readonly window: { readonly width: number; readonly height: number };
  /** Where and how the drawing functions draw. */
  readonly canvas: Canvas;
  /** The colours that palette indices stand for. */
  readonly palette: Palette;
  /** The number of this step. The first is 0. */
  readonly frame: number;
  /** Steps a second, from `cart.json`. */
  readonly fps: number;
  /** Seconds of play: `frame / fps`. */
  readonly time: number;
  /** Seconds a step: `1 / fps`. */
  readonly time_delta: number;
  /** Seconds that the last step really took. It differs from run to run, so showing it changes a replay's picture. */
  readonly perf_step: number;
  /** The pointer on the screen, in pixels. Subtract `canvas.translate_x` for the world. */
  readonly mouse_x: number;
  /** The pointer on the screen, in pixels. Subtract `canvas.translate_y` for the world. */
  readonly mouse_y: number;
  /** The text typed since the last step, in the player's own layout. */
  readonly key_text: string;
  /** What colour 0 shows as. */
  background: Color;
  /** The volume of every sound, from 0 to 1. */
  audio_volume: number;
  /** Set it to false to end the game after this step. */
  running: boolean;
}

const { width, height, fps } = host.settings;

/** `CORE` as the runtime sees it: writable. */
export const core: { -readonly [Key in keyof Core]: Core[Key] } = {
  window: { width, height },
  canvas,
  palette,
  frame: 0,
  fps,
  time: 0,
  time_delta: 1 / fps,
  perf_step: 0,
  mouse_x: 0,
  mouse_y: 0,
  key_text: '',
  background: color_make(0, 0, 0),
  audio_volume: 1,
  running: true,
};

/** The state of the console: the screen, the canvas, the palette, time and the pointer. */
export const CORE: Core = core;

/** What runs after each `step()`. Parts of the runtime add themselves on first use, so unused ones can be left out. */
export const step_hooks: (() => void)[] = [];

export function step_hook_add(hook: () => void): void {
  if (!step_hooks.includes(hook)) step_hooks.push(hook);
}
