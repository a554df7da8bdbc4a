import { cart_boot, type Game } from 'jamcart/test';
import { expect, test, vi } from 'vitest';
import { bot_turn, type Cart } from './bot.ts';

// A whole night is 7,200 steps with thousands of bugs, which takes longer than a test usually may.
vi.setConfig({ testTimeout: 180_000 });

async function night_begin(saved = {}): Promise<Game<Cart>> {
  const game = await cart_boot<Cart>(new URL('.', import.meta.url), { saved });
  expect(game.exports.state).toBe('title');
  game.tap('BUTTON_START');
  game.step();
  return game;
}

const is_over = ({ exports }: Game<Cart>): boolean => exports.state === 'won' || exports.state === 'lost';

test('a good player outlasts more than 3,000 bugs and the queen, and the score is saved', async () => {
  const game = await night_begin();
  const met = new Set<string>();
  while (!is_over(game)) {
    bot_turn(game);
    if (game.frame % 60 < 6) for (const bug of game.exports.bugs) met.add(bug.kind.type);
  }
  expect(game.exports.state).toBe('won');
  expect(game.exports.night.peak).toBeGreaterThan(3000);
  expect([...met].sort()).toEqual(['beetle', 'bloater', 'mite', 'moth', 'queen']);
  game.step_until(() => game.exports.bugs.length === 0, 200);
  expect(game.saved.best).toBe(game.exports.night.score);
});

test('standing still loses, keeps a better score, and offers another night', async () => {
  const game = await night_begin({ best: 1_000_000 });
  while (!is_over(game)) {
    if (game.exports.state === 'choosing') game.tap('BUTTON_A');
    game.step();
  }
  expect(game.exports).toMatchObject({ state: 'lost', hero: { hearts: 0 } });
  expect(game.saved.best).toBe(1_000_000);
  game.step(200);
  game.tap('BUTTON_A');
  expect(game.exports).toMatchObject({ state: 'playing', hero: { hearts: 4 }, night: { score: 0, level: 1 } });
});

test('the crowd on the title screen keeps moving, and no two crawlers ever overlap', async () => {
  const game = await cart_boot<Cart>(new URL('.', import.meta.url));
  const crawlers = game.exports.bugs.filter(({ kind }) => kind.type !== 'moth');
  const starts = crawlers.map(({ x, y }) => ({ x, y }));
  game.step(120);
  const moved = crawlers.filter(({ x, y }, i) => Math.hypot(x - starts[i].x, y - starts[i].y) > 10);
  expect(moved.length).toBeGreaterThan(1000);
  const boxes = crawlers.map(({ entity }) => entity.box);
  const overlapping = boxes.filter((a) =>
    boxes.some((b) => a !== b && a.min_x < b.max_x && b.min_x < a.max_x && a.min_y < b.max_y && b.min_y < a.max_y),
  );
  expect(overlapping).toEqual([]);
});

test('a beetle warns before it charges, and a flare does not stop it', async () => {
  const game = await night_begin();
  const { charges } = game.exports;
  while (charges.length === 0 && !is_over(game)) bot_turn(game);
  const [{ bug }] = charges;
  const start = { x: bug.x, y: bug.y };
  game.step(30);
  expect(bug).toMatchObject(start);
  game.tap('BUTTON_B');
  while (bug.charging) bot_turn(game);
  expect(Math.hypot(bug.x - start.x, bug.y - start.y)).toBeGreaterThan(50);
});

test('a dash goes far, is heard, and must recharge', async () => {
  const game = await night_begin();
  const { hero } = game.exports;
  const [start, heard] = [hero.x, game.sounds.length];
  game.tap('BUTTON_A');
  expect(game.sounds.slice(heard).some(({ name }) => name.includes('noise'))).toBe(true);
  game.step(20);
  const end = hero.x;
  expect(end - start).toBeGreaterThan(50);
  game.tap('BUTTON_A', 20);
  expect(hero.x).toBe(end);
});

test('a flare burns the crowd, whose glims buy an upgrade', async () => {
  const game = await night_begin();
  const { night, cards } = game.exports;
  game.tap('BUTTON_B', 45);
  expect(night.kills).toBeGreaterThan(60);
  while (game.exports.state === 'playing') bot_turn(game);
  game.step(30);
  game.tap('BUTTON_LEFT');
  const { level } = cards.offers[0];
  game.tap('BUTTON_A');
  expect(cards.offers[0].level).toBe(level + 1);
  expect(game.exports.state).toBe('playing');
});
