import { hash_words } from '../../math/hash.ts';
import { Random, rand_init, rand_ir } from '../../math/random.ts';
import { choices_text, type SoundEffect } from './effect.ts';
import type { SoundWave } from './waves.ts';

/** A kind of sound effect that `sound_from_preset` can make up. */
export type SoundPreset = 'coin' | 'jump' | 'hit' | 'laser' | 'explosion' | 'powerup' | 'blip';

/** Seeded choices. They give round numbers, since people copy them into their code. */
interface Dice {
  whole(min: number, max: number): number;
  hundredths(min: number, max: number): number;
  pick<Choice>(...choices: Choice[]): Choice;
}

// Short and low sounds seem quieter than long and high ones of the same height, so they get more volume.
const RECIPES: Record<SoundPreset, (dice: Dice) => SoundEffect> = {
  // A short high note, then a ringing one a consonant interval above it.
  coin: ({ whole, hundredths, pick }) => ({
    wave: pick<SoundWave>('square', 'pulse'),
    frequency: whole(780, 1320),
    volume: 0.4,
    hold: hundredths(9, 12),
    decay: hundredths(22, 40),
    jump: pick(4, 5, 5, 7, 7, 12),
    jump_time: hundredths(5, 8),
    duty: hundredths(25, 40),
  }),
  // A low note that sweeps up by an octave or two.
  jump: ({ whole, hundredths, pick }) => ({
    wave: pick<SoundWave>('square', 'pulse'),
    frequency: whole(170, 340),
    hold: hundredths(5, 10),
    decay: hundredths(12, 20),
    slide: whole(16, 28),
    duty: hundredths(20, 40),
  }),
  // A crack of noise over a thud that drops at once.
  hit: ({ whole, hundredths, pick }) => ({
    wave: pick<SoundWave>('square', 'saw', 'triangle'),
    frequency: whole(240, 520),
    volume: 0.6,
    hold: hundredths(1, 3),
    decay: hundredths(10, 17),
    slide: -whole(30, 48),
    noise: hundredths(35, 65),
  }),
  // A bright note that dives through several octaves.
  laser: ({ whole, hundredths, pick }) => ({
    wave: pick<SoundWave>('saw', 'pulse', 'square'),
    frequency: whole(1300, 2800),
    volume: 0.45,
    hold: hundredths(4, 9),
    decay: hundredths(12, 22),
    slide: -whole(32, 52),
    duty: hundredths(18, 35),
  }),
  // Noise that darkens to a long rumble.
  explosion: ({ whole, hundredths }) => ({
    wave: 'noise',
    frequency: whole(90, 240),
    volume: 0.75,
    hold: hundredths(5, 14),
    decay: hundredths(60, 110),
    slide: -whole(20, 34),
    vibrato: whole(0, 4),
    vibrato_speed: whole(12, 30),
  }),
  // A quick run of notes up a ladder, with a shimmer.
  powerup: ({ whole, hundredths, pick }) => ({
    wave: pick<SoundWave>('square', 'pulse', 'triangle'),
    frequency: whole(260, 440),
    volume: 0.45,
    hold: hundredths(28, 36),
    decay: hundredths(20, 32),
    jump: pick(3, 4, 5),
    jump_time: hundredths(4, 6),
    jump_count: whole(5, 7),
    vibrato: whole(2, 6) / 10,
    vibrato_speed: whole(14, 24),
  }),
  // One very short, steady note, for menus and text.
  blip: ({ whole, hundredths, pick }) => ({
    wave: pick<SoundWave>('square', 'pulse', 'triangle'),
    frequency: whole(480, 1200),
    hold: hundredths(2, 4),
    decay: hundredths(2, 5),
  }),
};

export const PRESETS: readonly SoundPreset[] = /* @__PURE__ */ Object.keys(RECIPES) as SoundPreset[];

/** The effect that a preset makes from `seed`. Games depend on it for their sounds, so recipes must not change. */
export function effect_preset(name: SoundPreset, seed: number): SoundEffect {
  if (!PRESETS.includes(name)) throw new Error(`sound_from_preset: there is no preset ${choices_text(name, PRESETS)}`);
  if (!Number.isFinite(seed)) throw new Error(`sound_from_preset: the seed must be a number, not "${seed}".`);
  // Hashed, since neighbouring seeds start xorshift alike. Adding 0 makes -0 the same seed as 0.
  const random = rand_init(new Random(), hash_words(Float64Array.of(seed + 0), PRESETS.indexOf(name)));
  const whole = (min: number, max: number): number => rand_ir(random, min, max);
  return RECIPES[name]({
    whole,
    hundredths: (min, max) => whole(min, max) / 100,
    pick: (...choices) => choices[whole(0, choices.length - 1)],
  });
}
