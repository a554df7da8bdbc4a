import { PNG } from 'pngjs';
import type { Machine } from '../../runtime/cart/abi.ts';
import { screen_convert } from '../../runtime/cart/screen.ts';

/** What the screen shows, as opaque RGBA bytes. */
export function screen_rgba(machine: Machine): Uint8Array {
  const rgba = new Int32Array(machine.pixels.length);
  screen_convert(machine, rgba);
  return new Uint8Array(rgba.buffer);
}

export function png_encode(width: number, height: number, rgba: Uint8Array): Uint8Array {
  return PNG.sync.write(Object.assign(new PNG(), { width, height, data: Buffer.from(rgba) }), { colorType: 2 });
}
