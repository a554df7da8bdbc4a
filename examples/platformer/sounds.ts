import { Sound, type SoundEffect, sound_from_effect, sound_from_mml } from 'jamcart';

const effect = (parameters: SoundEffect): Sound => sound_from_effect(new Sound(), { volume: 0.3, ...parameters });
const jingle = (...channels: string[]): Sound => sound_from_mml(new Sound(), ...channels);

export const sounds = {
  jump: effect({ wave: 'pulse', frequency: 280, slide: 14, hold: 0.03, decay: 0.11 }),
  flare: effect({ wave: 'saw', frequency: 380, slide: 19, noise: 0.45, hold: 0.05, decay: 0.2 }),
  land: effect({ wave: 'noise', frequency: 160, hold: 0, decay: 0.07, volume: 0.2 }),
  spark: effect({ wave: 'triangle', frequency: 1047, jump: 7, jump_time: 0.05, decay: 0.18 }),
  stomp: effect({ frequency: 420, slide: -26, noise: 0.3, hold: 0.04, decay: 0.14 }),
  bounce: effect({ wave: 'sine', frequency: 170, slide: 22, vibrato: 2, vibrato_speed: 24, decay: 0.3, volume: 0.4 }),
  crumble: effect({ wave: 'noise', frequency: 90, slide: -8, decay: 0.25, volume: 0.22 }),
  splash: effect({ wave: 'noise', frequency: 1400, slide: -24, attack: 0.02, decay: 0.5, volume: 0.25 }),
  snuff: effect({ wave: 'pulse', frequency: 620, jump: -4, jump_count: 5, jump_time: 0.07, hold: 0.25 }),
  thunder: effect({ wave: 'noise', frequency: 70, slide: -14, attack: 0.08, decay: 1.8, volume: 0.22 }),
  lantern: jingle('t200 @pulse @env0,200,30,200 v14 l16 o5 g >c e g4 r8'),
  match: jingle('t220 @square @env0,120,40,100 v13 l16 o6 c e g e g >c4'),
  beacon: jingle(
    't150 @pulse @env2,200,60,300 @vib20,6,200 v13 l12 o5 c e g >c4 <a >c d e2. r4',
    '@triangle v15 o3 c4 e4 f4 c2.',
    '@saw @env0,600,20,200 v6 o4 @arp4,7 c2 f4 >c2.',
  ),
  lost: jingle('t100 @pulse @env2,300,40,300 v13 l8 o5 e c <a f e4 g+4 a2 r4', '@triangle v15 o3 d2 e2 <a2'),
};
