export { sound_fade_in, sound_fade_out } from './fade.ts';
export { SoundFlag_Loop } from './flags.ts';
export { Sound, sound_load_resource, sound_play, sound_stop } from './sound.ts';
export * from './synth/index.ts';
