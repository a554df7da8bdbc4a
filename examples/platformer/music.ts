import { Sound, SoundFlag_Loop, sound_fade_out, sound_from_mml, sound_play } from 'jamcart';

const VOLUME = 0.45;

const KICK = '@sine @env0,140,0 @slide28,60 v14 o1 a';
const SNARE = '@noise @env0,130,0 @slide0 v8 o5 c';
const HAT = '@noise @env0,40,0 @slide0 v4 o8 c';

function tune(...channels: string[]): Sound {
  const sound = sound_from_mml(new Sound(), ...channels);
  sound.flags = SoundFlag_Loop;
  sound.volume = VOLUME;
  return sound;
}

/** A map chooses one of these with its `music` property. */
const tunes: Record<string, Sound> = {
  // A jig of sixteen bars, six eighths to the bar.
  harbour: tune(
    `t168 @pulse @env3,160,55,60 @vib18,6,180 v11 l8
     [o5 e4 g e d c | o5 f4 a >c4 <a | o5 g e c e4 g | : o5 d4 e d4 r |]2 o5 d e d c4 r |
     o5 a4 a a b >c | o5 g4 e c4 e | o5 f4 f f g a | o5 g4. d4 r |
     o5 a4 a a b >c | o6 e4 d c4 <g | o5 a f a b g b | o6 c4. r4. |`,
    `@triangle q6 v15 l4. [o3 c <g | o2 f >c | o3 c <g | : o2 g b |]2 o2 g >c |
     o2 f >c | o3 c <g | o3 d <a | o2 g b | o2 f >c | o3 c <a | o2 f g | o3 c <g |`,
    `@square @env0,90,0 v5 l8 o4 [[r e g]2 [r f a]2 [r e g]2 : [r d g]2]2 r d g r e g
     [r f a]2 [r e g]2 [r f a]2 [r d g]2 [r f a]2 r e g r e a r f a r d g [r e g]2`,
    `l8 [${KICK} r ${HAT} ${SNARE} r ${HAT}]16`,
  ),
  grotto: tune(
    `t96 @sine @env4,500,35,400 @vib14,5,250 v15 l8
     o5 e4. a b4 >c4 | o5 a2. r4 | o5 f4. a >d4 c4 | o5 b2 g+4 r4 |
     o5 e4. a b4 >e4 | o6 c4. <a f2 | o5 d4 f4 e4 <b4 | o4 a2. r4 |`,
    `@pulse @duty12 @env0,220,0 v6 l8
     [[o3 a >e a >c]2 [o3 f >c f a]2 : [o3 d a >d f]2 [o3 e b >e g+]2]2 o3 d a >d f <e b >e g+ [o3 a >e a >c]2`,
    '@triangle @env10,900,50,100 v15 l1 o2 a f d e a f d2 e2 a',
    `l4 [${KICK} r8 ${HAT}8 r ${HAT}]8`,
  ),
  tower: tune(
    `t156 @pulse @duty35 @env3,200,60,60 @vib22,6,150 v11 l8
     [o5 d4 a4 g f e f | o5 d4. f b-4 a4 | o5 g4 >c4 <b- a g f | : o5 e4. c+ <a4 r4 |]2 o5 a2 >c+4 e4 |
     o6 d4. c <b-4 f4 | o6 c4. <b- a4 f4 | o5 g a b-4 >d4 <b-4 | o5 a4 g4 f4 e4 |`,
    `@triangle q6 v15 l8 [[o2 d >d]4 [o1 b- >b-]4 [o2 c >c]4 [o1 a >a]4]2
     [o1 b- >b-]4 [o2 f >f]4 [o2 g >g]4 [o1 a >a]4`,
    `@saw @env0,240,15 v5 l2 o4 [@arp3,7 d d @arp4,7 <b- b- >c c <a a >]2
     <b- b- >f f @arp3,7 g g @arp4,7 <a a`,
    `l8 [${KICK} ${HAT} ${SNARE} ${HAT} ${KICK} ${KICK} ${SNARE} ${HAT}]12`,
  ),
};

let playing: Sound | null = null;

/** Changes to the tune `name`, or to silence. A tune that is playing already carries on. */
export function music_play(name: string | null): void {
  const next = name === null ? null : tunes[name];
  if (next === undefined) throw new Error(`music.ts has no tune "${name}". Check the map's "music" property.`);
  if (next === playing) return;
  if (playing) sound_fade_out(playing, 0.3);
  if (next) sound_play(next);
  playing = next;
}
