import type { Machine } from './abi.ts';

/** A picture: a machine's, or a copy of one. */
export type Screen = Pick<Machine, 'pixels' | 'colors'>;

/** Writes what the screen shows into `rgba`, one 0xAABBGGRR for each pixel. */
export function screen_convert(screen: Screen, rgba: Int32Array): void {
  const { pixels } = screen;
  const colors = screen.colors();
  for (let i = 0; i < pixels.length; i++) rgba[i] = colors[pixels[i]];
}
