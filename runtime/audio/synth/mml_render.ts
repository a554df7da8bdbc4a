import { SAMPLE_RATE } from '../../cart/abi.ts';
import type { Note, Score } from './mml_score.ts';
import { fall, samples_limit, tone_add, transpose } from './tone.ts';
import { sine, WAVES } from './waves.ts';

/** The level of `v15`. Four channels leave room for effects on top. */
const FULL_LEVEL = 0.3;
const A4_KEY = 69;

/** Adds a note and those tied to it, which begin at `start`. Their release may ring until `limit`. */
function phrase_add(samples: Float32Array, notes: Note[], start: number, limit: number): void {
  const { style } = notes[0];
  const [attack, decay, sustain, release] = style['@env'];
  const [vibrato_cents, vibrato_speed, vibrato_delay] = style['@vib'];
  const [slide, slide_time] = style['@slide'];
  const [second, third, arpeggio_time] = style['@arp'];
  const chord = third ? [0, second, third] : [0, second];
  const gate = ((notes[notes.length - 1].end - start) * style.q[0]) / 8;
  const gate_ms = (gate * 1000) / SAMPLE_RATE;
  const end = Math.min(limit, start + Math.round(gate + (release * SAMPLE_RATE) / 1000));
  const ends = notes.map((note) => note.end - start);
  const pitches = notes.map((note) => (note.key as number) - A4_KEY);
  const volumes = notes.map((note) => note.style.v[0]);
  let index = 0;
  let semitones_before = 0;
  let hertz = 440;

  const note_at = (time: number): number => {
    while (index + 1 < ends.length && ends[index] <= time * SAMPLE_RATE) index++;
    return index;
  };
  const frequency = (time: number): number => {
    const ms = time * 1000;
    let semitones = pitches[note_at(time)];
    if (slide) semitones += slide * fall(ms, slide_time);
    if (second || third) semitones += chord[Math.floor(ms / arpeggio_time) % chord.length];
    if (vibrato_cents && ms > vibrato_delay) {
      semitones += (vibrato_cents / 100) * sine((((ms - vibrato_delay) * vibrato_speed) / 1000) % 1);
    }
    if (semitones !== semitones_before) hertz = transpose(440, semitones);
    semitones_before = semitones;
    return hertz;
  };
  const level = (time: number): number => {
    const ms = time * 1000;
    const held = Math.min(ms, gate_ms);
    const envelope = held < attack ? held / attack : (sustain + (100 - sustain) * fall(held - attack, decay)) / 100;
    return (FULL_LEVEL / 15) * volumes[note_at(time)] * envelope * fall(ms - gate_ms, release);
  };
  tone_add(samples, start, end, { wave: WAVES[style['@'][0]], duty: style['@duty'][0] / 100, frequency, level });
}

/** The samples of a tune. Every note reaches silence by the end, so it loops without a seam. */
export function score_render({ channels, length }: Score): Float32Array {
  const samples = new Float32Array(length);
  for (const notes of channels) {
    const start_of = (index: number): number => (index ? notes[index - 1].end : 0);
    for (let first = 0, next = 1; first < notes.length; first = next++) {
      if (notes[first].key === undefined) continue;
      while (notes[next]?.tied) next++;
      const phrase = notes.slice(first, next);
      while (next < notes.length && notes[next].key === undefined) next++;
      phrase_add(samples, phrase, start_of(first), next < notes.length ? start_of(next) : length);
    }
  }
  return samples_limit(samples);
}
