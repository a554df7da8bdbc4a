import {
  Sound,
  type SoundEffect,
  SoundFlag_Loop,
  sound_fade_in,
  sound_fade_out,
  sound_from_effect,
  sound_from_mml,
  sound_play,
} from 'jamcart';

const effect = (parameters: SoundEffect): Sound => sound_from_effect(new Sound(), { hold: 0.01, ...parameters });
const jingle = (notes: string): Sound => sound_from_mml(new Sound(), `t150 @pulse v9 @env0,400,20,200 l16 ${notes}`);

const SOUNDS = {
  step: effect({ wave: 'noise', frequency: 180, decay: 0.04, volume: 0.08 }),
  splash: effect({ wave: 'noise', frequency: 1400, decay: 0.12, slide: -12, volume: 0.1 }),
  swing: effect({ wave: 'noise', frequency: 900, attack: 0.03, decay: 0.1, slide: 20, volume: 0.26 }),
  hit: effect({ frequency: 260, decay: 0.13, slide: -22, noise: 0.5, volume: 0.36 }),
  miss: effect({ wave: 'sine', frequency: 700, decay: 0.25, vibrato: 3, vibrato_speed: 24, volume: 0.2 }),
  kill: effect({ wave: 'noise', frequency: 500, decay: 0.35, slide: -30, volume: 0.32 }),
  pot: effect({ wave: 'pulse', frequency: 1300, decay: 0.16, slide: -14, noise: 0.75, volume: 0.25 }),
  fall: effect({ wave: 'triangle', frequency: 1000, hold: 0.3, slide: -24, volume: 0.25 }),
  hurt: effect({ wave: 'saw', frequency: 380, hold: 0.06, decay: 0.25, slide: -20, noise: 0.3, volume: 0.4 }),
  flare: effect({ wave: 'saw', frequency: 160, attack: 0.04, decay: 0.5, slide: 30, noise: 0.6, volume: 0.3 }),
  ready: effect({ wave: 'sine', frequency: 1175, decay: 0.2, jump: 7, volume: 0.13 }),
  alarm: effect({ wave: 'pulse', frequency: 620, decay: 0.12, jump: 6, jump_time: 0.04, volume: 0.14 }),
  lunge: effect({ wave: 'triangle', frequency: 170, decay: 0.14, slide: 14, volume: 0.22 }),
  cast: effect({ wave: 'pulse', frequency: 700, decay: 0.35, slide: -18, vibrato: 2, volume: 0.22 }),
  rumble: effect({ wave: 'noise', frequency: 70, hold: 0.2, decay: 0.45, volume: 0.36 }),
  spikes: effect({ wave: 'saw', frequency: 900, decay: 0.16, slide: 12, noise: 0.5, volume: 0.13 }),
  letter: effect({ wave: 'triangle', frequency: 440, decay: 0.04, volume: 0.18 }),
  heart: jingle('o5 a>d8'),
  kindle: jingle('o5 dfa8'),
  treasure: jingle('o5 df+a>d8<a>f+4'),
  shrine: jingle('@sine v12 o5 da>dea2'),
  death: jingle('l8 o4 afed c+4d2'),
};

/** Plays an effect a little off pitch each time, so that repeats do not grate. Jingles pass a `spread` of 0. */
export function sfx(name: keyof typeof SOUNDS, spread = 0.2): void {
  sound_play(SOUNDS[name], 1, 1 + (Math.random() - 0.5) * spread);
}

function tune(...channels: string[]): Sound {
  return Object.assign(sound_from_mml(new Sound(), ...channels), { flags: SoundFlag_Loop, volume: 0.55 });
}

const KICK = '@sine @env0,140,0 @slide28,60 v13 o1 a';
const SNARE = '@noise @env0,110,0 @slide0 v7 o5 c';

const TUNES = {
  crypt: tune(
    `t92 @pulse @env30,500,45,250 @vib22,5,220 v5 o5 l4 r1 r1
     d.e8f a | g.f8e2 | d.e8f b- | a2.r | b-.a8g >d< | a.g8f d | e.f8g b- | a2 c+2 | d1 | r1`,
    `@sine @env0,420,0,200 v8 l8 o4 [dfa>d<afaf]3 ceg>c<gege <b->dfb-fdfd <a>c+eaec+ec+
     <gb->dgd<b->d<b-> dfa>d<afaf <gb->egec+ec+ <a>c+eaec+ec+ [dfa>d<afaf]2`,
    '@triangle @env20,900,55,200 v10 l1 o2 d d d c <b- a g >d <g a >d d',
  ),
  king: tune(
    `t152 @saw @env5,200,55,60 @vib25,6,140 v6 o5 l8
     [d4.<a>d e f4 | e-4.<b->e- f g4 | f e d f a4 g f : e4c+4 <a2> |]2 a4b-4 >c+2<`,
    '@triangle q6 v13 l8 o2 [dd>d<d dd>c<d | e-e->e-<e- e-e-b-e- | dd>d<d ff>f<f | aa>a<a aage]2',
    `l8 [${KICK} r ${SNARE} ${KICK} r ${KICK} ${SNARE} r]8`,
  ),
  dawn: tune(
    `t104 @pulse @env15,400,55,200 @vib20,5,200 v6 o5 l4
     d.e8f+ a | b.a8g2 | f+.g8a >d< | a2.r | b.a8g >d< | a.g8f+ d | e.f+8g c+ | d2.r`,
    '@sine @env0,380,0,200 v8 l8 o4 [df+a>d<af+af+ dgb>d<bgbg : df+a>d<af+af+ c+ea>c+<aeae]2 c+ea>c+<aeae df+a>d<af+d4',
    '@triangle q7 v10 l2 o2 dd gg df+ aa gg df+ aa dd',
  ),
};

let playing: Sound | null = null;

/** Crossfades to a tune, or to silence. Asking for the one that is playing changes nothing. */
export function music_play(name: keyof typeof TUNES | null): void {
  const next = name && TUNES[name];
  if (next === playing) return;
  if (playing) sound_fade_out(playing, 0.6);
  if (next) sound_fade_in(next, 0.6);
  playing = next;
}
