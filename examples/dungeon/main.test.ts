import { cart_boot } from 'jamcart/test';
import { expect, test } from 'vitest';
import { begin, fight, go_to, leave, play_through, talk_to, type Wick } from './bot.ts';

/** Its id in crypt.tmx. */
const HALL_SHRINE = 70;

const boot = (saved = {}): Promise<Wick> => cart_boot(new URL('.', import.meta.url), { saved });

/** Continues a game that was saved at the shrine of the Hall of Vigil. */
async function boot_in_hall(): Promise<Wick> {
  const game = await boot({ game: { shrine: HALL_SHRINE, hearts: 5, keys: [], done: [], seconds: 60 } });
  begin(game);
  return game;
}

test('the crypt can be won, which saves the best time and retires the saved game', async () => {
  const game = await boot();
  play_through(game);
  expect(game.exports.mode).toBe('won');
  expect(game.exports.progress).toMatchObject({ hearts: 6, keys: [] });
  expect(game.saved).toEqual({ best: game.exports.progress.seconds });
  game.step_until(() => game.exports.mode === 'ending');
  game.step(90);
  game.tap('BUTTON_START');
  game.step_until(() => game.exports.mode === 'title');
});

test('a swing makes a sound, and a flare has to recharge before it makes another', async () => {
  const game = await boot();
  begin(game);
  const sounds_of = (button: string): number => {
    const before = game.sounds.length;
    game.tap(button);
    game.step(20);
    return game.sounds.length - before;
  };
  expect(['BUTTON_A', 'BUTTON_B', 'BUTTON_B'].map(sounds_of)).toEqual([1, 1, 0]);
});

test('a locked door says so in the words that it has in Tiled, and stays shut', async () => {
  const game = await boot_in_hall();
  go_to(game, 'door', 24);
  game.press('BUTTON_UP');
  game.step_until(game.exports.dialogue_page);
  expect(game.exports.dialogue_page()).toContain('gold');
  expect(game.exports.in_room('door')).toHaveLength(1);
});

test('a shrine saves the game, and Continue wakes there with the saved keys', async () => {
  const game = await boot();
  begin(game);
  expect(game.saved).toEqual({});
  talk_to(game, 'shrine');
  const [shrine] = game.exports.in_room('shrine');
  expect(game.saved.game).toMatchObject({ shrine: shrine.id });

  const later = await boot({ game: { ...(game.saved.game as object), keys: ['iron'] } });
  begin(later);
  expect(later.exports.hero.box.max_y).toBe(shrine.box.max_y + 14);
  leave(later, 'east');
  leave(later, 'north');
  expect(later.exports.room.name).toBe('The Hall of Vigil');
});

test('monsters idle until the hero comes into sight', async () => {
  const game = await boot_in_hall();
  leave(game, 'east');
  const noticed = () => game.exports.in_room('monster').filter(({ action }) => action !== 'idle');
  expect(noticed()).toEqual([]);
  game.press('BUTTON_RIGHT');
  game.step_until(() => noticed().length);
});

test('steel passes through a wraith until the lantern dazzles it', async () => {
  const game = await boot_in_hall();
  leave(game, 'east');
  const health = () => game.exports.in_room('wraith').reduce((sum, wraith) => sum + wraith.health, 0);
  const unhurt = health();
  go_to(game, 'wraith', 60);
  game.step_until(() => {
    game.tap('BUTTON_A');
    return game.exports.in_room('wraith').some(({ immune }) => immune);
  });
  expect(health()).toBe(unhurt);
  fight(game);
  expect(game.exports.in_room('wraith')).toEqual([]);
});

test('standing idle among skeletons is death, and the hero wakes at the shrine', async () => {
  const game = await boot_in_hall();
  leave(game, 'west');
  go_to(game, 'skeleton', 30);
  game.step_until(() => game.exports.mode === 'dead', 3000);
  game.step(90);
  game.tap('BUTTON_A');
  game.step_until(() => game.exports.mode === 'playing');
  expect(game.exports.room.name).toBe('The Hall of Vigil');
  expect(game.exports.hero.health).toBe(5);
});
