import type { Machine } from './abi.ts';

/** Writes what the screen shows into `rgba`, one 0xAABBGGRR for each pixel. */
export function screen_convert(machine: Pick<Machine, 'pixels' | 'colors'>, rgba: Int32Array): void {
  const { pixels } = machine;
  const colors = machine.colors();
  for (let i = 0; i < pixels.length; i++) rgba[i] = colors[pixels[i]];
}
