// How long sound takes to synthesise. The first render counts most: a page renders each sound once, with cold code.
import { Sound, sound_from_mml, sound_from_preset, sound_samples } from '../../dist/jamcart.js';
import { median, time_of } from './support/measure.js';
import { figure, table_row, table_start } from './support/table.js';

const MINUTE = [
  't120 @pulse @env5,200,60,80 @vib20,6,150 l8 o5 [c e g e a4 g4 | f a >c< a g2]15',
  '@saw @arp4,7 @env0,300,30 v8 l4 o4 [c c f g]30',
  '@triangle q7 l8 o2 [c c g c f f g g]30',
  '@noise l16 [@env0,120,0 o3 c @env0,40,0 o7 c c c]120',
];
const NOTES = Array.from({ length: 30 }, (_, i) => `n${60 + i}`).join(' ');
const UNREPEATED = ['square', 'pulse', 'saw', 'noise'].map((voice) => `@${voice} @vib30 l1 ${NOTES}`);
const PRESETS = ['coin', 'jump', 'hit', 'laser', 'explosion', 'powerup', 'blip'];

function milliseconds(work) {
  globalThis.gc?.();
  return time_of(work);
}

function row(label, work) {
  const first = milliseconds(work);
  const later = median(Array.from({ length: 9 }, () => milliseconds(work)));
  table_row(label, figure(first, 1), figure(later, 1));
}

function minute_render(channels) {
  const { length } = sound_samples(sound_from_mml(new Sound(), ...channels));
  if (length !== 60 * 44100) throw new Error(`The tune lasts ${length} samples, not a minute.`);
}

table_start('Synthesis', 'First (ms)', 'Median after (ms)');
row('A minute of four channels', () => minute_render(MINUTE));
row('A minute of four channels with vibrato, where no note repeats', () => minute_render(UNREPEATED));
row('Checking the first tune without rendering it', () => sound_from_mml(new Sound(), ...MINUTE));
row('All seven presets', () => PRESETS.map((name) => sound_samples(sound_from_preset(new Sound(), name))));
