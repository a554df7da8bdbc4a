// A player for main.test.ts. It sees what main.ts exports, and acts only by pressing buttons.

import type { Rect, SceneEntity } from 'jamcart';
import type { Game } from 'jamcart/test';

export type Wick = Game<typeof import('./main.ts')>;

/** A column and a row of the map to stand on, or to find a raft or a jellyfish at. */
type Stop = [column: number, row: number, thing?: 'raft' | 'jelly'];

/** The way through each level. Change it when the level changes. */
// biome-ignore format: a row of stops is easier to follow than a column
export const ROUTES: Stop[][] = [
  [[16, 10], [22, 11], [30, 11], [34, 11], [42, 7], [48, 11], [51, 11, 'raft'], [63, 10], [71, 10], [74, 10, 'raft'],
    [78, 4], [83, 4], [86, 5, 'raft'], [99, 10], [105, 10], [109, 10], [114, 10], [122, 9]],
  [[11, 12], [15, 13, 'jelly'], [19, 7], [24, 7], [30, 11], [35, 13.5, 'jelly'], [40, 13.5, 'jelly'],
    [45, 13.5, 'jelly'], [50, 11], [55, 11], [58, 12, 'jelly'], [62, 9, 'jelly'], [67, 5], [71, 5], [76, 9], [79, 9],
    [82, 11, 'raft'], [98, 11], [100, 11], [103, 13, 'jelly'], [111, 9], [114, 9]],
  [[7, 69], [11, 66], [8, 63], [10, 60], [14, 57], [9, 54], [6, 54], [3, 52], [2, 48], [6, 45], [10, 43], [15, 43],
    [17.5, 41, 'raft'], [14, 34], [10, 34], [7, 32], [2, 32, 'jelly'], [6, 26], [9, 26], [13, 24], [17, 22], [12, 19], [7, 17],
    [2, 15], [1, 11], [3, 8], [9, 8]],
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

/** Runs, jumps and flares to `stop`, unless the attempt ends first. */
function go_to(game: Wick, stop: Stop, raft?: SceneEntity): void {
  const { hero, scene, things } = game.exports;
  const { box } = hero.body;
  const thing = thing_at(game, stop);
  let jumping = false;
  let waiting = hero.grounded;

  game.step_until(() => {
    const dx = (thing ? middle(thing.box) : stop[0] * 16 + 8) - middle(box);
    const rise = box.max_y - (thing ? thing.box.min_y : stop[1] * 16);
    const arrived = stop[2] === 'jelly' ? thing?.timer === 1 : hero.grounded && rise === 0 && Math.abs(dx) < 6;
    if (arrived || game.exports.state !== 'playing') return true;

    const timed = raft || thing?.item.properties.path;
    if (hero.grounded && waiting) waiting = timed && (Math.abs(dx) > 72 || Math.abs(rise) > 40);
    const brake = (waiting && raft ? middle(raft.box) - middle(box) : dx) - hero.vx * 5;
    const way = (waiting && !raft) || Math.abs(brake) < 2 ? 0 : Math.sign(brake);
    const ahead = middle(box) + way * 4;
    const map = scene.tilemap;
    const solid = (x: number, y: number) => map?.tiles[(y >> 4) * map.width + (x >> 4)]?.layer;
    const floor =
      solid(ahead, box.max_y) ||
      things('platform').some(({ box: top }) => top.min_y === box.max_y && top.min_x < ahead && ahead < top.max_x);
    const threat = things('danger').some(
      (foe) =>
        Math.abs(middle(foe.box) - middle(box) - hero.vx * 6) < 24 &&
        foe.box.max_y > box.min_y - 6 &&
        foe.box.min_y < box.max_y + 8,
    );
    const climb = rise > 0 && Math.abs(dx) < 44;
    const leap = threat || (!waiting && (climb || !floor || !!solid(ahead + way * 8, box.min_y + 4)));
    const falling_short =
      !waiting &&
      hero.vy > 0 &&
      hero.can_flare &&
      (rise > 0 || (rise > -12 && Math.abs(dx) > 20 && !solid(ahead, box.max_y + 14)));

    // The button has to come up between one jump and the next.
    jumping = hero.vy < -1 || (!jumping && (hero.grounded ? leap : falling_short || threat));
    hold(game, 'BUTTON_A', jumping);
    hold(game, 'BUTTON_LEFT', way < 0);
    hold(game, 'BUTTON_RIGHT', way > 0);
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
