export * from './api.ts';
export { cart_play } from './player/embed.ts';
export type { Player } from './player/player.ts';
