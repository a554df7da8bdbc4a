// A player for main.test.ts. It sees what main.ts exports, and acts only by pressing buttons.

import type { Rect, SceneEntity } from 'jamcart';
import type { Game } from 'jamcart/test';

export type Wick = Game<typeof import('./main.ts')>;

/** A column and a row of the map to stand on, or to find a raft or a jellyfish at. */
type Stop = [column: number, row: number, thing?: 'raft' | 'jelly'];

/** The way through each level. Change it when the level changes. */
// biome-ignore format: a row of stops is easier to follow than a column
export const ROUTES: Stop[][] = [
  [[16, 10], [22, 11], [30, 11], [34, 11], [42, 7], [48, 11], [59, 11, 'raft'], [63, 10], [71, 10], [74, 10, 'raft'],
    [78, 4], [83, 4], [86, 5, 'raft'], [99, 10], [105, 10], [109, 10], [114, 10], [122, 9]],
  [[11, 12], [15, 13, 'jelly'], [19, 7], [24, 7], [30, 11], [35, 13.5, 'jelly'], [40, 13.5, 'jelly'],
    [45, 13.5, 'jelly'], [50, 11], [55, 11], [58, 12, 'jelly'], [62, 9, 'jelly'], [67, 5], [71, 5], [76, 9], [79, 9],
    [82, 11, 'raft'], [98, 11], [100, 11], [103, 13, 'jelly'], [111, 9], [114, 9]],
  [[7, 69], [11, 66], [8, 63], [10, 60], [14, 57], [9, 54], [6, 54], [3, 52], [2, 48], [6, 45], [10, 43], [15, 43],
    [17.5, 41, 'raft'], [14, 34], [10, 34], [7, 32], [2, 32, 'jelly'], [6, 26], [9, 26], [13, 24], [17, 22],
    [12, 19], [7, 17], [2, 15], [1, 11], [3, 8], [9, 8]],
];

const middle = (box: Readonly<Rect>): number => (box.min_x + box.max_x) / 2;

function thing_at(game: Wick, [column, row, type]: Stop): SceneEntity | undefined {
  const away = ({ item }: SceneEntity) => Math.hypot(middle(item.rect) - column * 16, item.rect.max_y - row * 16);
  return type && game.exports.things(type).sort((a, b) => away(a) - away(b))[0];
}

function hold(game: Wick, button: string, down: boolean): void {
  if (down) game.press(button);
  else game.release(button);
}

function tile_is_at(game: Wick, x: number, y: number): boolean {
  const map = game.exports.scene.tilemap;
  return Boolean(map?.tiles[(y >> 4) * map.width + (x >> 4)]?.layer);
}

/** Whether a step `way` (-1 or 1) would meet a drop or a wall. */
function way_is_blocked(game: Wick, way: number): boolean {
  const feet = game.exports.hero.body.box.max_y;
  const x = middle(game.exports.hero.body.box) + way * 4;
  const platform = game.exports
    .things('platform')
    .some(({ box }) => box.min_y === feet && box.min_x < x && x < box.max_x);
  return !(platform || tile_is_at(game, x, feet)) || tile_is_at(game, x + way * 8, feet - 10);
}

function danger_is_near(game: Wick): boolean {
  const { body, vx } = game.exports.hero;
  return game.exports.things('danger').some(({ box }) => {
    const level = box.max_y > body.box.min_y - 6 && box.min_y < body.box.max_y + 8;
    return level && Math.abs(middle(box) - middle(body.box) - vx * 6) < 24;
  });
}

/** Runs, jumps and flares to `stop`, unless the attempt ends first. `raft` is the one that it sets off from. */
function go_to(game: Wick, stop: Stop, raft?: SceneEntity): void {
  const { hero } = game.exports;
  const { box } = hero.body;
  const thing = thing_at(game, stop);
  let jumping = false;
  // Where either end of the leap moves, it waits for the two to come close.
  let waiting = hero.grounded && Boolean(raft ?? thing?.item.properties.path);

  game.step_until(() => {
    const dx = (thing ? middle(thing.box) : stop[0] * 16 + 8) - middle(box);
    const rise = box.max_y - (thing ? thing.box.min_y : stop[1] * 16);
    const arrived = stop[2] === 'jelly' ? thing?.timer === 1 : hero.grounded && rise === 0 && Math.abs(dx) < 6;
    if (arrived || game.exports.state !== 'playing') return true;
    if (hero.grounded && Math.abs(dx) <= 72 && Math.abs(rise) <= 40) waiting = false;

    const aim = (waiting && raft ? middle(raft.box) - middle(box) : dx) - hero.vx * 5;
    const way = (waiting && !raft) || Math.abs(aim) < 2 ? 0 : Math.sign(aim);
    hold(game, 'BUTTON_LEFT', way < 0);
    hold(game, 'BUTTON_RIGHT', way > 0);

    const leap = (rise > 0 && Math.abs(dx) < 44) || way_is_blocked(game, way);
    const over_a_drop = Math.abs(dx) > 20 && !tile_is_at(game, middle(box) + way * 4, box.max_y + 14);
    const flare = hero.vy > 0 && hero.can_flare && (rise > 0 || (rise > -12 && over_a_drop));
    const wanted = danger_is_near(game) || (!waiting && (hero.grounded ? leap : flare));
    // The button has to come up between one jump and the next.
    jumping = hero.vy < -1 || (wanted && !jumping);
    hold(game, 'BUTTON_A', jumping);
    return false;
  }, 900);
}

/** Follows `route` until it ends, or the attempt does. */
export function bot_play(game: Wick, route: Stop[]): void {
  route.forEach((stop, i) => {
    go_to(game, stop, route[i - 1]?.[2] === 'raft' ? thing_at(game, route[i - 1]) : undefined);
  });
  game.release('BUTTON_A', 'BUTTON_LEFT', 'BUTTON_RIGHT');
}
