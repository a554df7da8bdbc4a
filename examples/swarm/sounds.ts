import { CORE, Sound, type SoundEffect, sound_from_effect, sound_from_mml, sound_play } from 'jamcart';

const effect = (parameters: SoundEffect): Sound => sound_from_effect(new Sound(), parameters);
const jingle = (...channels: string[]): Sound => sound_from_mml(new Sound(), ...channels);

// What is heard many times a second is short and quiet.
export const SOUNDS = {
  spark: effect({ wave: 'pulse', frequency: 1100, slide: -14, hold: 0, decay: 0.07, volume: 0.1 }),
  squish: effect({ wave: 'triangle', frequency: 420, slide: -20, noise: 0.5, hold: 0.01, decay: 0.05, volume: 0.2 }),
  glim: effect({ wave: 'sine', frequency: 880, jump: 7, jump_time: 0.03, hold: 0.02, decay: 0.07, volume: 0.13 }),
  arc: effect({ wave: 'saw', frequency: 1500, slide: -24, noise: 0.5, vibrato: 9, vibrato_speed: 60, volume: 0.16 }),
  boom: effect({ wave: 'noise', frequency: 260, slide: -26, hold: 0.02, decay: 0.3, volume: 0.22 }),
  burst: effect({ wave: 'sine', frequency: 300, slide: -26, noise: 0.35, hold: 0.02, decay: 0.18, volume: 0.24 }),
  dash: effect({ wave: 'noise', frequency: 500, slide: 26, attack: 0.03, decay: 0.16, volume: 0.3 }),
  flare: effect({ wave: 'saw', frequency: 220, slide: -36, noise: 0.7, hold: 0.15, decay: 1.1, volume: 0.34 }),
  hurt: effect({ wave: 'square', frequency: 330, slide: -22, noise: 0.3, hold: 0.08, decay: 0.25, volume: 0.32 }),
  ready: effect({ wave: 'triangle', frequency: 587, jump: 5, jump_count: 3, jump_time: 0.05, hold: 0.15, volume: 0.3 }),
  snort: effect({ wave: 'saw', frequency: 90, slide: 17, vibrato: 2, vibrato_speed: 24, hold: 0.5, volume: 0.2 }),
  spit: effect({ wave: 'pulse', frequency: 200, slide: 14, vibrato: 3, vibrato_speed: 30, volume: 0.22 }),
  shriek: effect({ wave: 'saw', frequency: 900, slide: -14, vibrato: 3, vibrato_speed: 17, decay: 1.2, volume: 0.26 }),
  cursor: effect({ wave: 'pulse', frequency: 660, hold: 0.02, decay: 0.04, volume: 0.22 }),
  bell: jingle('@sine @env0,1500,0 v11 o4 d1', '@sine @env0,900,0 v7 o5 f1', '@triangle @env0,500,0 v6 o6 d1'),
  level: jingle('t170 @pulse @env0,200,40,80 v10 l16 o5 d f+ a >d f+4', '@triangle v10 l16 o4 a >d f+ a >d4'),
  snuffed: jingle('t100 @pulse @env0,400,30,300 v11 l8 o5 d c <a f e4 c+4 d2', '@triangle o2 b-2 a2 d2'),
};

const last_played = new Map<Sound, number>();

/** Plays `sound` unless it began in the last `frames` steps: a hundred squishes at once would be one loud click. */
export function sound_play_spaced(sound: Sound, frames: number, pitch: number): void {
  if (CORE.frame - (last_played.get(sound) ?? -frames) < frames) return;
  last_played.set(sound, CORE.frame);
  sound_play(sound, 1, pitch);
}
