import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Sound } from '../../../../runtime/audio/sound.ts';
import { EFFECT_PARAMETERS, effect_render, effect_text } from '../../../../runtime/audio/synth/effect.ts';
import { sound_from_effect, sound_from_preset, sound_samples } from '../../../../runtime/audio/synth/index.ts';
import { effect_preset, PRESETS } from '../../../../runtime/audio/synth/presets.ts';
import { WAVES } from '../../../../runtime/audio/synth/waves.ts';
import { hash_words } from '../../../../runtime/math/hash.ts';
import { console_with } from '../../../support/carts.ts';
import { mean, part, peak, pitch, RATE, rms, semitones, steepest, strength } from '../../../support/samples.ts';

const held = (effect) => effect_render({ hold: 1, decay: 0, ...effect });
const SEEDS = Array.from({ length: 20 }, (_, seed) => seed);
const variants = (name) => SEEDS.map((seed) => sound_samples(sound_from_preset(new Sound(), name, seed)));

describe('an effect', () => {
  test.each(WAVES)('of %s has no offset, and about the power of the other waves', (wave) => {
    const samples = held({ wave });
    expect(Math.abs(mean(samples))).toBeLessThan(0.002);
    expect(rms(samples)).toBeGreaterThan(0.2);
    expect(rms(samples)).toBeLessThan(0.3);
  });

  test.each(WAVES.filter((wave) => wave !== 'noise'))('of %s is in tune', (wave) => {
    for (const frequency of [55, 440, 3001])
      expect(pitch(held({ wave, frequency }), 0.1, 0.9)).toBeCloseTo(frequency, 1);
  });

  test.each([
    [{ wave: 'sine' }, 0, 0],
    [{ wave: 'triangle' }, 0, 1 / 9],
    [{ wave: 'square' }, 0, 1 / 3],
    [{ wave: 'saw' }, 1 / 2, 1 / 3],
    [{ wave: 'pulse' }, Math.SQRT1_2, 1 / 3],
    [{ wave: 'pulse', duty: 1 / 3 }, 1 / 2, 0],
  ])('of %o has the harmonics of its shape', (effect, second, third) => {
    const [first, ...others] = [220, 440, 660].map((hertz) => strength(held({ ...effect, frequency: 220 }), hertz));
    expect(others.map((other) => other / first)).toEqual([expect.closeTo(second, 2), expect.closeTo(third, 2)]);
  });

  test.each(['square', 'pulse', 'saw'])('of %s does not alias on a high note', (wave) => {
    const samples = held({ wave, frequency: 4000 });
    // The 11th harmonic folds down to 100 Hz, where a plain wave has 1/11 of the note's strength.
    expect(strength(samples, 100) / strength(samples, 4000)).toBeLessThan(0.001);
  });

  test('rises, holds and dies away for the times given', () => {
    const samples = effect_render({ frequency: 2000, attack: 0.2, hold: 0.3, decay: 0.4, volume: 1 });
    expect(samples.length).toBe(0.9 * RATE);
    const levels = [0.1, 0.25, 0.45, 0.7, 0.89].map((time) => peak(part(samples, time - 0.001, time + 0.001)) * 2);
    expect(levels).toEqual([0.5, 1, 1, 0.25, 0].map((level) => expect.closeTo(level, 1)));
  });

  test('slides, jumps and wobbles by the semitones given', () => {
    const at = (effect, times) => times.map((time) => semitones(held(effect), time - 0.01, time + 0.01));
    const near = (values) => values.map((value) => expect.closeTo(value, 1));
    expect(at({ slide: 12 }, [0.25, 0.75])).toEqual(near([3, 9]));
    expect(at({ jump: 5, jump_time: 0.2, jump_count: 2 }, [0.1, 0.3, 0.5, 0.9])).toEqual(near([0, 5, 10, 10]));
    expect(at({ vibrato: 2, vibrato_speed: 1 }, [0.25, 0.5, 0.75])).toEqual(near([2, 0, -2]));
  });

  test('trades tone for noise at the same loudness, and its noise follows the pitch', () => {
    const [clean, mixed] = [0, 0.75].map((noise) => held({ noise }));
    expect(strength(mixed, 440) / strength(clean, 440)).toBeCloseTo(0.5, 1);
    expect(rms(mixed) / rms(clean)).toBeCloseTo(0.95, 1);
    const [low, high] = [50, 1000].map((frequency) => pitch(held({ wave: 'noise', frequency })));
    expect(high).toBeGreaterThan(low * 10);
  });

  test('does not click as it starts, jumps or is cut off', () => {
    const samples = held({ wave: 'sine', frequency: 100.25, jump: 7 });
    expect(steepest(Float32Array.of(0, ...samples, 0))).toBeLessThan(0.012);
  });

  test('never clips, and starts and ends in silence, whatever its parameters', () => {
    const numbers = Object.entries(EFFECT_PARAMETERS).map(([name, { min, max }]) => [
      name,
      fc.double({ min, max: /attack|hold|decay/.test(name) ? 0.05 : max, noNaN: true }),
    ]);
    const effects = fc.record(
      { wave: fc.constantFrom(...WAVES), ...Object.fromEntries(numbers) },
      { requiredKeys: [] },
    );
    const check = (effect) => {
      const samples = effect_render({ ...effect, volume: 1 });
      expect(peak(samples)).toBeLessThan(0.96);
      expect(Math.abs(samples[0]) + Math.abs(samples.at(-1))).toBeLessThan(0.01);
    };
    fc.assert(fc.property(effects, check), { seed: 1, numRuns: 200 });
  });

  test('is named by what differs from the defaults, and keeps no tie to its object', () => {
    const effect = { slide: -12, wave: 'saw', volume: 0.5 };
    const sound = sound_from_effect(new Sound(), effect);
    effect.slide = 0;
    expect(sound.clip.name).toBe("effect { wave: 'saw', slide: -12 }");
    expect(hash_words(sound_samples(sound), 0)).toBe(hash_words(effect_render({ wave: 'saw', slide: -12 }), 0));
    expect(effect_text({})).toBe('{}');
  });

  test.each([
    [{ frequncy: 1 }, /no parameter "frequncy".*\nDid you mean "frequency"/],
    [{ wave: 'sqare' }, /no wave "sqare".*\nDid you mean "square"/],
    [{ decay: 200 }, 'decay must be a number from 0 to 5, not 200'],
    [{ slide: NaN }, 'slide must be a number from -96 to 96, not NaN'],
    [{ frequency: '440' }, 'not "440"'],
    ['coin', 'it takes an object'],
  ])('of %o is refused in the call that makes it', (effect, message) => {
    expect(() => sound_from_effect(new Sound(), effect)).toThrow(message);
  });
});

describe('a preset', () => {
  test.each(PRESETS)('%s varies with its seed, at a loudness like the others’', (name) => {
    const all = variants(name);
    expect(new Set(all.map((samples) => hash_words(samples, 0))).size).toBe(SEEDS.length);
    for (const samples of all) {
      expect(rms(part(samples, 0, 0.04))).toBeGreaterThan(0.15);
      expect(rms(part(samples, 0, 0.04))).toBeLessThan(0.38);
      expect(peak(samples)).toBeLessThan(0.8);
      expect(Math.abs(mean(samples))).toBeLessThan(0.005);
    }
  });

  // Semitones from its first 35 ms to its last 40%, and its length in seconds.
  test.each([
    ['coin', 3.9, 12.1, 0.3, 0.55],
    ['jump', 8, 28, 0.15, 0.35],
    ['hit', -60, -8, 0.1, 0.25],
    ['laser', -52, -18, 0.15, 0.35],
    ['explosion', -40, -6, 0.6, 1.3],
    ['powerup', 14, 36, 0.45, 0.7],
    ['blip', -0.1, 0.1, 0.03, 0.1],
  ])('%s has the contour and the length of its kind', (name, lowest, highest, shortest, longest) => {
    for (const samples of variants(name)) {
      const seconds = samples.length / RATE;
      const change = semitones(samples, seconds * 0.6, seconds) - semitones(samples, 0, 0.035);
      expect(change).toSatisfy((it) => it > lowest && it < highest);
      expect(seconds).toSatisfy((it) => it > shortest && it < longest);
    }
  });

  test('gives numbers short enough to copy', () => {
    for (const name of PRESETS) expect(effect_text(effect_preset(name, 0.123))).not.toMatch(/\.\d{3}/);
  });

  test('has the same samples on every machine and in every release', () => {
    expect(PRESETS.reduce((hash, name) => hash_words(variants(name)[3], hash), 0)).toMatchInlineSnapshot(`-1871557181`);
  });

  test('with a wrong name or seed is refused', () => {
    expect(() => sound_from_preset(new Sound(), 'power-up')).toThrow('Did you mean "powerup"?');
    expect(() => sound_from_preset(new Sound(), 'coin', NaN)).toThrow('the seed must be a number');
  });

  test('reaches a packed cart’s speaker by name, with the same samples', async () => {
    const played = [];
    const { jam } = await console_with({}, { speaker: { load() {}, play: ({ clip }) => played.push(clip) } });
    jam.sound_play(jam.sound_from_preset(new jam.Sound(), 'coin', 3));
    expect(played.map((clip) => clip.name)).toEqual(['coin 3']);
    expect(hash_words(played[0].render(), 0)).toBe(hash_words(variants('coin')[3], 0));
  });
});

test('sound_samples refuses a sound that was not synthesised', () => {
  expect(() => sound_samples(new Sound())).toThrow('sound_samples: this Sound was not made by');
});
