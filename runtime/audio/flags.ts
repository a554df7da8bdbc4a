/** Makes a sound repeat until it is stopped, as a bit of its `flags`. */
export const SoundFlag_Loop = 2;
