import { cart_boot, type Game } from 'jamcart/test';
import { expect, test } from 'vitest';

type Cart = typeof import('./main.ts');

/** Running right and jumping at each of these x positions picks every carrot. Change them when the level changes. */
const JUMPS = [195, 275, 415, 515, 625, 705, 790, 945, 1075, 1155, 1275];

const boot = (saved = {}) => cart_boot<Cart>(new URL('.', import.meta.url), { saved });

function run_right(game: Game<Cart>, jumps: number[]): void {
  game.press('BUTTON_RIGHT');
  for (const x of jumps) {
    game.step_until(() => game.exports.hero.box.min_x >= x);
    game.tap('BUTTON_A');
  }
  game.step_until(() => game.exports.state !== 'playing' || game.exports.hero.vx === 0);
  game.release('BUTTON_RIGHT');
}

test.each(['BUTTON_A', 'BUTTON_UP'])('%s jumps, but only from the ground', async (button) => {
  const game = await boot();
  const floor = game.exports.hero.box.max_y;
  game.tap(button, 5);
  game.step();
  game.tap(button);
  expect(game.exports.hero.box.max_y).toBeLessThan(floor);
  expect(game.sounds.filter(({ name }) => name === 'jump.wav')).toHaveLength(1);
});

test('picking every carrot and getting home wins, saves the time, and offers another go', async () => {
  const game = await boot();
  run_right(game, JUMPS);
  expect(game.exports.state).toBe('won');
  expect(game.saved.best).toBe(game.exports.time);
  game.step(60);
  game.tap('BUTTON_A');
  expect(game.exports).toMatchObject({ state: 'playing', time: 0 });
});

test('a slower win keeps the best time', async () => {
  const game = await boot({ best: 1 });
  run_right(game, JUMPS);
  expect(game.exports.state).toBe('won');
  expect(game.saved.best).toBe(1);
});

test('running past home with a carrot left does not win', async () => {
  const game = await boot();
  run_right(game, JUMPS.slice(1));
  expect(game.exports.hero.box.min_x).toBeGreaterThan(1440);
  expect(game.exports.carrots_left()).toBe(1);
  expect(game.exports.state).toBe('playing');
});

test('spikes send the hero back to the start, and the carrots grow again', async () => {
  const game = await boot();
  const start = game.exports.hero.box.min_x;
  const carrots = game.exports.carrots_left();
  run_right(game, JUMPS.slice(0, 2));
  expect(game.exports.state).toBe('hurt');
  expect(game.exports.carrots_left()).toBeLessThan(carrots);
  game.step_until(() => game.exports.state === 'playing');
  expect(game.exports.hero.box.min_x).toBe(start);
  expect(game.exports.carrots_left()).toBe(carrots);
});
