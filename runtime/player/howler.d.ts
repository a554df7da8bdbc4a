// The core alone: the package's main file adds spatial audio, which no cart can reach.
declare module 'howler/src/howler.core.js' {
  export { Howl, Howler } from 'howler';
}
