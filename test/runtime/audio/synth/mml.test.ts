import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Sound } from '../../../../runtime/audio/sound.ts';
import { sound_from_mml, sound_samples } from '../../../../runtime/audio/synth/index.ts';
import { mml_score } from '../../../../runtime/audio/synth/mml_score.ts';
import { WAVES } from '../../../../runtime/audio/synth/waves.ts';
import { hash_words } from '../../../../runtime/math/hash.ts';
import { part, peak, pitch, RATE, rms, semitones, steepest, strength } from '../../../support/samples.ts';

const tune = (...channels) => sound_from_mml(new Sound(), ...channels);
const render = (...channels) => sound_samples(tune(...channels));
const hash = (...channels) => hash_words(render(...channels), 0);
const near = (values, digits = 1) => values.map((value) => expect.closeTo(value, digits));
const pitches_at = (text, times) => times.map((time) => semitones(render(text), time - 0.01, time + 0.01));

/** The levels at `times`, where a plain note is 1. */
function levels_at(text, times) {
  const samples = render(`o6 ${text}`);
  return times.map((time) => peak(part(samples, time - 0.001, time + 0.001)) / peak(render('o6 a')));
}

describe('notes', () => {
  test('a note, a rest and its octave last a second each, at a steady pitch and level', () => {
    const samples = render('t120 o4 a2 r2 >a2');
    expect(samples.length).toBe(3 * RATE);
    expect([pitch(samples, 0.01, 0.99), pitch(samples, 2.01, 2.99)]).toEqual(near([440, 880]));
    expect(peak(part(samples, 1, 2))).toBe(0);
    expect(rms(part(samples, 0.005, 0.03)) / rms(part(samples, 0.965, 0.99))).toBeCloseTo(1, 1);
  });

  test.each([
    ['c d e f g a b', [-9, -7, -5, -4, -2, 0, 2]],
    ['a+ a# a- b- b+ c- f++', [1, 1, -1, 1, 3, -10, -2]],
    ['o2 a > a >> a < a o7 a', [-24, -12, 12, 0, 36]],
    ['n69 n60 k3 a n69 k-12 a', [0, -9, 3, 3, -12]],
    ['[c [d]3 : e]2 g', [-9, -7, -7, -7, -5, -9, -7, -7, -7, -2]],
    ['[a >]3 [b : c]1', [0, 12, 24, 38]],
    ['a & b & >c', [0, 2, 3]],
  ])('%s has the right pitches', (text, wanted) => {
    const samples = render(text);
    expect(samples.length).toBe((wanted.length * RATE) / 2);
    expect(wanted.map((_, i) => semitones(samples, i / 2 + 0.02, i / 2 + 0.48))).toEqual(near(wanted, 2));
  });

  test.each([
    ['c1', 4],
    ['c4.', 1.5],
    ['c4..', 1.75],
    ['l8 c c. r p', 2.25],
    ['l8. c c4', 1.75],
    ['c12 c12 c12', 1],
    ['c4^8^16.', 1.875],
    ['l2 c^', 4],
    ['c4&8 r4^4', 3.5],
    ['c t30 c', 3],
    ['t37.5 c', 1.6],
    ['[c]', 2],
  ])('%s lasts %d seconds at t60', (text, seconds) => {
    expect(render(`t60 ${text}`).length).toBe(Math.round(seconds * RATE));
  });

  test.each([
    ['a4^4', 'a2'],
    ['a4&a4', 'a2'],
    ['a8 [^8]3', 'a2'],
    ['@env50,300,20 a4&4', '@env50,300,20 a2'],
    ['\uFEFFT90 O5 | C+8\r\n\tD 8 | @SAW E', 't90o5c+8d8@3e'],
    ['@env 5, 80, 50 a', '@env5,80,50,0a'],
    ['@pulse @duty50 a', '@square a'],
  ])('%j is the same as %j', (text, plain) => {
    expect(hash(text)).toBe(hash(plain));
  });

  test('each voice sounds different, by name or by number', () => {
    const by_name = WAVES.map((wave) => hash(`@${wave}a`));
    expect(WAVES.map((_, i) => hash(`@${i}a`))).toEqual(by_name);
    expect(new Set(by_name).size).toBe(6);
  });
});

describe('shaping', () => {
  test('v scales the level, even inside a tie', () => {
    expect(levels_at('v6 a v0 a v15 a & v3 a', [0.25, 0.75, 1.25, 1.75])).toEqual(near([0.5, 0, 1.25, 0.25]));
  });

  test('q cuts a note short without moving the next', () => {
    expect(levels_at('q4 a a', [0.24, 0.26, 0.49, 0.51])).toEqual(near([1, 0, 0, 1]));
  });

  test('@env rises, decays, sustains, and releases into a rest', () => {
    const levels = levels_at('@env200,200,60,400 a2 r2', [0.1, 0.2, 0.3, 0.9, 1.2, 1.45]);
    expect(levels).toEqual(near([0.5, 1, 0.7, 0.6, 0.15, 0]));
  });

  test('the next note cuts a release off', () => {
    expect(strength(part(render('@sine @env0,0,100,2000 a r >c'), 1, 1.4), 440)).toBeLessThan(0.001);
  });

  test('@vib, @slide and @arp move the pitch', () => {
    expect(pitches_at('@vib200,1,500 a1', [0.25, 0.75, 1.25])).toEqual(near([0, 2, -2]));
    expect(pitches_at('@slide12,1000 a1', [0.5, 1.5])).toEqual(near([3, 0]));
    expect(pitches_at('@arp4,7,100 a', [0.05, 0.15, 0.25, 0.35])).toEqual(near([0, 4, 7, 0]));
    expect(pitches_at('@arp12,0,100 a @arp0 a', [0.05, 0.15, 0.25, 0.65])).toEqual(near([0, 12, 0, 0]));
  });
});

describe('channels', () => {
  test('sound together, for as long as the longest, each at its own level', () => {
    const samples = render('@sine a1', '@sine >a2', '');
    expect(samples.length).toBe(2 * RATE);
    const [both, one] = [part(samples, 0.1, 0.9), part(samples, 1.1, 1.9)];
    const level = strength(part(render('@sine a1'), 0.1, 0.9), 440);
    const levels = [strength(both, 440), strength(both, 880), strength(one, 440), strength(one, 880)];
    expect(levels).toEqual(near([level, level, level, 0], 3));
  });

  test('follow the first tempo, changes included, until they set their own', () => {
    const { channels } = mml_score(['c1', 't60 c c t120 c c', 't240 c1', 'c t30 c']);
    expect(channels.map((notes) => notes.at(-1).end / RATE)).toEqual([3, 3, 1, 3]);
  });

  test('never drift apart, however they divide the bar', () => {
    const check = (tempo, division) => {
      const [bars, parts] = mml_score([`t${tempo} [c1]60`, `[[c${division}]${division}]60`]).channels;
      expect(bars.map((_, i) => parts[(i + 1) * division - 1].end)).toEqual(bars.map((note) => note.end));
      expect(Math.abs(bars[59].end - (240 * 60 * RATE) / tempo)).toBeLessThan(0.51);
    };
    fc.assert(fc.property(fc.integer({ min: 50, max: 999 }), fc.integer({ min: 1, max: 48 }), check), { seed: 1 });
  });

  test('do not clip, even sixteen at full volume', () => {
    expect(peak(render(...Array(16).fill('v15 @saw c')))).toBeCloseTo(0.95, 5);
  });
});

describe('a loop', () => {
  test.each(['c d+8 q3 e', 'c & g^16', '@env0,0,100,900 c8 r8', '@env900 c8', 't999 [c192]9'])(
    '%s has no click, between its notes or at its seam',
    (text) => {
      const samples = render(`t131 @sine o2 ${text}`);
      expect(steepest(Float32Array.from([...samples, ...samples]))).toBeLessThan(0.005);
    },
  );

  test('sounds the same as the tune written out twice', () => {
    const text = '@env5,90,40,700 @vib30 c8 e8 g8 r8';
    const once = render(text);
    expect(hash_words(Float32Array.from([...once, ...once]), 0)).toBe(hash(`[${text}]2`));
  });
});

describe('mistakes', () => {
  test.each([
    ['cd x', 'column 4: "x" is not a note or a command'],
    ['c 🎵', 'column 3: "🎵" is not'],
    ['c\r\n d Z', 'line 2, column 4: "Z" is not'],
    ['@triangel c', /column 1: .*\nDid you mean "@triangle"/],
    ['c c0', 'column 3: the length must be a number from 1 to 192, not 0'],
    ['l c', 'column 1: the length must be a number from 1 to 192.'],
    ['t0 c', 'column 1: the tempo must be'],
    ['c v16', 'column 3: the volume must be a number from 0 to 15, not 16'],
    ['@env0,0,101', 'column 1: the sustain must be'],
    ['@9', 'column 1: the voice must be'],
    ['[c >]9', 'column 4: this goes to octave 10'],
    ['c [d [e]', 'column 3: this "[" has no "]"'],
    ['c]', 'column 2: this "]" has no "["'],
    ['c:', 'column 2: this ":" has no "["'],
    ['[c]0', 'column 3: the repeat count must be'],
    ['^c', 'column 1: this "^" has no note before it'],
    ['c&', 'column 2: this "&" has no note after it'],
    ['[c1]150 c', 'column 9: the tune is too long: it passes 5 minutes'],
    ['c [[[[c]999]999]999]999', 'column 3: the tune is too long'],
    [`${'['.repeat(100)}${']99'.repeat(100)}`, 'column 1: the tune is too long'],
    ['['.repeat(50_000) + ']'.repeat(50_000), 'column 1: the tune is too long'],
    ['c'.repeat(1e6), 'column 100001: the tune is too long'],
  ])('number %# is reported with its channel and column', (text, message) => {
    expect(() => tune('c', text)).toThrow('sound_from_mml: channel 2, ');
    expect(() => tune('c', text)).toThrow(message);
  });

  test('are shown under a line of the tune', () => {
    expect(() => tune('t120 c h e')).toThrow('\n  t120 c h e\n         ^');
  });

  test('in the arguments are explained', () => {
    expect(() => tune()).toThrow('the tune has no notes');
    expect(() => tune('t120')).toThrow('the tune has no notes');
    expect(() => tune(['c', 'e'])).toThrow('channel 1 must be a string');
    expect(() => tune(...Array(17).fill('c'))).toThrow('at most 16 channels, not 17');
  });

  test('are all caught by the call: whatever it accepts renders cleanly', () => {
    const words = 'c b+ r n127 8 . & ^ [ ] : > < o9 k48 q1 v0 t999 @5 @4 @env9,0,0,9 @vib2400 @slide96 @arp48'.split(
      ' ',
    );
    let accepted = 0;
    const check = (chosen) => {
      let sound: Sound;
      try {
        sound = tune(`l32 c ${chosen.join('')}`);
      } catch (error) {
        expect(error.message).toMatch(/^sound_from_mml: channel 1, column \d+: /);
        return;
      }
      accepted++;
      expect(peak(sound_samples(sound))).toBeLessThan(0.96);
    };
    fc.assert(fc.property(fc.array(fc.constantFrom(...words)), check), { seed: 1, numRuns: 500 });
    expect(accepted).toBeGreaterThan(100);
  });
});

test('a tune is named by its text', () => {
  expect(tune(' t120  c\n d', 'e').clip.name).toBe('mml t120 c d; e');
});
