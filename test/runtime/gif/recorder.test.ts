import fc from 'fast-check';
import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { gif_recorder } from '../../../runtime/gif/recorder.ts';
import { Random, rand_init, rand_ir } from '../../../runtime/math/random.ts';
import { screen_rgba } from '../../../tools/headless/picture.ts';

const palette = (shift) => Int32Array.from({ length: 256 }, (_, i) => 0xff000000 | (i << shift));

function recorded(settings, screens) {
  const recorder = gif_recorder(settings);
  for (const screen of screens) recorder.add(screen);
  const gif = new GifReader(Buffer.concat(recorder.finish()));
  const rgba = new Uint8Array(settings.width * settings.height * 4);
  return Array.from({ length: gif.numFrames() }, (_, i) => {
    gif.decodeAndBlitFrameRGBA(i, rgba);
    return { rgba: Buffer.from(rgba), delay: gif.frameInfo(i).delay };
  });
}

test('every picture decodes to the screen, through changes of rows and palette', () => {
  const size = fc.integer({ min: 8, max: 200 });
  const property = fc.property(size, size, fc.constantFrom(0, 1, 7, 255), fc.nat(), (width, height, most, seed) => {
    const random = rand_init(new Random(), seed);
    const first = Uint8Array.from({ length: width * height }, () => rand_ir(random, 0, most));
    const second = first.map((color, i) => (i === width * 3 + 1 ? color ^ 1 : color));
    const screens = [
      [first, 0],
      [second, 0],
      [second, 8],
      [first, 0],
    ].map(([pixels, shift]) => ({ pixels, colors: () => palette(shift) }));
    const pictures = recorded({ width, height, fps: 10 }, screens);
    return pictures.length === 4 && pictures.every(({ rgba }, i) => rgba.equals(screen_rgba(screens[i])));
  });
  fc.assert(property, { seed: 6, numRuns: 60 });
});

test.each([1, 24, 30, 50, 60, 75, 120])(
  'at %s fps it lasts as long as the play, with no delay that browsers slow down',
  (fps) => {
    const screens = Array.from({ length: fps * 4 }, (_, i) => ({
      pixels: new Uint8Array(64).fill(i),
      colors: () => palette(0),
    }));
    const delays = recorded({ width: 8, height: 8, fps }, screens).map(({ delay }) => delay);
    expect(delays.reduce((sum, delay) => sum + delay)).toBe(400);
    expect(Math.min(...delays)).toBeGreaterThanOrEqual(2);
  },
);

test('a still screen is one long picture', () => {
  const screens = Array(90).fill({ pixels: new Uint8Array(64), colors: () => palette(0) });
  expect(recorded({ width: 8, height: 8, fps: 60 }, screens).map(({ delay }) => delay)).toEqual([150]);
});
