export type { Palette } from '../palette.ts';
