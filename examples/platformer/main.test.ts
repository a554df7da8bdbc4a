import { cart_boot } from 'jamcart/test';
import { expect, test, vi } from 'vitest';
import { bot_play, type Glim, ROUTES } from './bot.ts';

// A busy machine can need more than vitest's five seconds to play a whole game.
vi.setConfig({ testTimeout: 60_000 });

/** A game that has just left the title screen. */
async function start(saved = {}): Promise<Glim> {
  const game = await cart_boot<typeof import('./main.ts')>(new URL('.', import.meta.url), { saved });
  game.step(5);
  expect(game.exports.state).toBe('title');
  game.tap('BUTTON_START');
  return game;
}

/** How high the hero gets from now until the next landing. */
function peak(game: Glim): number {
  const { hero } = game.exports;
  const floor = hero.footing;
  let top = floor;
  game.step_until(() => {
    top = Math.min(top, hero.body.box.max_y);
    return hero.grounded;
  });
  return floor - top;
}

/** Runs right until there is no ground left. */
function run_off_edge(game: Glim): void {
  game.press('BUTTON_RIGHT');
  game.step_until(() => !game.exports.hero.grounded);
  game.release('BUTTON_RIGHT');
}

test('lighting all three lighthouses wins, and saves a better time', async () => {
  const game = await start({ best: 600 });
  for (const route of ROUTES) {
    const low_water = game.exports.sea.y;
    bot_play(game, route);
    expect(game.exports.state).toBe(route === ROUTES.at(-1) ? 'won' : 'lit');
    if (game.exports.state === 'won') {
      expect(game.exports.sea.y).toBeLessThan(low_water - 500);
      expect(game.saved.best).toBe(game.exports.progress.seconds);
      expect(game.exports.progress.matches).toBe(5 + Math.floor(game.exports.progress.sparks / 25));
    }
    game.step(100);
    game.tap('BUTTON_A');
  }
  expect(game.exports.state).toBe('title');
});

test('a tap is a hop, a held jump clears three tiles, and a flare five', async () => {
  const game = await start();
  game.tap('BUTTON_A');
  expect(peak(game)).toBeLessThan(32);

  game.press('BUTTON_A');
  game.step();
  expect(peak(game)).toBeGreaterThan(48);
  game.release('BUTTON_A');
  game.step();

  game.tap('BUTTON_A', 20);
  game.step();
  game.press('BUTTON_A');
  expect(peak(game)).toBeGreaterThan(80);
});

test.each([
  [3, 'still a jump', true],
  [10, 'a flare', false],
])('a press %i frames after running off an edge is %s', async (frames, _, flare_left) => {
  const game = await start();
  bot_play(game, ROUTES[0].slice(0, 1));
  run_off_edge(game);
  game.step(frames);
  game.tap('BUTTON_A');
  expect(game.exports.hero.vy).toBeLessThan(0);
  expect(game.exports.hero.can_flare).toBe(flare_left);
});

test('a jump pressed just before landing happens on landing, with a sound', async () => {
  const game = await start();
  const { hero } = game.exports;
  game.tap('BUTTON_A', 20);
  const jump_sound = game.sounds.at(-1)?.name;
  game.step_until(() => hero.vy > 0 && hero.footing - hero.body.box.max_y < 10);
  game.tap('BUTTON_A', 6);
  expect(hero.vy).toBeLessThan(0);
  expect(hero.can_flare).toBe(true);
  expect(game.sounds.filter(({ name }) => name === jump_sound)).toHaveLength(2);
});

test('a raft carries the hero', async () => {
  const game = await start();
  bot_play(game, ROUTES[0].slice(0, 7));
  game.step(10);
  const { box } = game.exports.hero.body;
  const x = box.min_x;
  game.step(90);
  expect(box.min_x).toBeGreaterThan(x + 32);
  expect(game.exports.hero.grounded).toBe(true);
});

test('the sea costs a match and goes back to the lantern, with sparks kept and a stomped crab put back', async () => {
  const game = await start();
  const { things, progress } = game.exports;
  const places = () => things('crab').map(({ box }) => box.min_x);
  const crabs = places();
  const sparks = things('spark').length;
  bot_play(game, ROUTES[0].slice(0, 6));
  expect(places()).toHaveLength(crabs.length - 1);
  run_off_edge(game);
  game.step_until(() => game.exports.state === 'snuffed');
  game.step_until(() => game.exports.state === 'playing');

  expect(progress.matches).toBe(4);
  expect(game.exports.hero.body.box.min_x >> 4).toBe(42);
  expect(places()).toEqual(crabs);
  expect(progress.sparks).toBeGreaterThan(0);
  expect(things('spark')).toHaveLength(sparks - progress.sparks);
});

test('the last match loses the game, and the level can be tried afresh', async () => {
  const game = await start();
  for (let match = 0; match < 5; match++) {
    game.step_until(() => game.exports.state === 'playing');
    bot_play(game, ROUTES[0].slice(0, 1));
    run_off_edge(game);
    game.step_until(() => game.exports.state === 'snuffed');
  }
  game.step(60);
  expect(game.exports.state).toBe('lost');
  game.tap('BUTTON_A');
  expect(game.exports).toMatchObject({ state: 'playing', progress: { matches: 5, sparks: 0 } });
  expect(game.saved).toEqual({});
});
