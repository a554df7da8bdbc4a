/** Howler puts `Howl`, `Howler` and `Sound` on `global` or `window`. This gives it a `global` that nobody keeps. */
export const HOWLER_DEFINE = { global: '{}' };
