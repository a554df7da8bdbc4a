// A player for main.test.ts. It looks at what main.ts exports, and acts only by pressing buttons.
import type { Rect, SceneEntity, TileMap } from 'jamcart';
import type { Game } from 'jamcart/test';

export type Wick = Game<typeof import('./main.ts')>;
type Point = { x: number; y: number };

const GRID = 8;
const PATIENCE = 6000; // Steps for any one errand.

const center = ({ min_x, min_y, max_x, max_y }: Rect): Point => ({ x: (min_x + max_x) / 2, y: (min_y + max_y) / 2 });
const gap = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
const here = (game: Wick): Point => center(game.exports.hero.box);

/** Runs a step with just these buttons down. */
function hold(game: Wick, ...buttons: (string | false)[]): void {
  for (const name of ['LEFT', 'RIGHT', 'UP', 'DOWN', 'A', 'B']) {
    if (buttons.includes(name)) game.press(`BUTTON_${name}`);
    else game.release(`BUTTON_${name}`);
  }
  game.step();
}

function arrows(from: Point, to: Point, slack: number): (string | false)[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return [dx < -slack && 'LEFT', dx > slack && 'RIGHT', dy < -slack && 'UP', dy > slack && 'DOWN'];
}

/** The next point on a shortest walk to `goal`, or to as near it as there is floor. */
function waypoint(game: Wick, goal: Point): Point {
  const { tiles, width } = game.exports.scene.tilemap as TileMap;
  const solids = game.exports.in_room(['screen', 'furniture', 'spikes']).filter(({ layer }) => layer);
  const wall = (x: number, y: number): number => tiles[(y >> 4) * width + (x >> 4)].flags;
  const open = ({ x, y }: Point): boolean =>
    !(wall(x - 5, y - 4) || wall(x + 4, y - 4) || wall(x - 5, y + 3) || wall(x + 4, y + 3)) &&
    !solids.some(({ box }) => x + 5 > box.min_x && x - 5 < box.max_x && y + 4 > box.min_y && y - 4 < box.max_y);
  const start = { x: Math.round(here(game).x / GRID) * GRID, y: Math.round(here(game).y / GRID) * GRID };
  const queue: (Point & { first?: Point })[] = [start];
  const seen = new Set<number>();
  let best = queue[0];
  for (const at of queue) {
    if (gap(at, goal) < gap(best, goal)) best = at;
    if (gap(at, goal) < GRID || queue.length > 900) break;
    // biome-ignore format: the four neighbours
    for (const [dx, dy] of [[GRID, 0], [-GRID, 0], [0, GRID], [0, -GRID]]) {
      const next = { x: at.x + dx, y: at.y + dy };
      if (seen.has(next.y * 4096 + next.x)) continue;
      seen.add(next.y * 4096 + next.x);
      if (open(next)) queue.push({ x: next.x, y: next.y, first: at.first ?? next });
    }
  }
  return best.first ?? goal;
}

/** Calls `act` until `done`, paging through any dialogue on the way. */
function errand(game: Wick, done: () => unknown, act: () => void): void {
  const deadline = game.frame + PATIENCE;
  while (game.exports.mode === 'playing' && (game.exports.dialogue_page() || !done())) {
    if (game.frame > deadline) throw new Error(`The bot is stuck in ${game.exports.room.name}.`);
    if (game.exports.dialogue_page()) hold(game, game.frame % 8 === 0 && 'A');
    else act();
  }
  hold(game);
}

/** Walks one cell of the grid toward `goal`. */
function walk(game: Wick, goal: Point, ...buttons: (string | false)[]): void {
  const next = waypoint(game, goal);
  for (let steps = 0; steps < 5; steps++) {
    hold(game, ...arrows(here(game), next, 1), ...buttons);
    if (gap(here(game), next) < 3) return;
  }
}

function nearest(game: Wick, type: string): SceneEntity | undefined {
  const away = ({ box }: SceneEntity): number => gap(center(box), here(game));
  return game.exports.in_room(type).sort((a, b) => away(a) - away(b))[0];
}

/** Kills every monster in the room. */
export function fight(game: Wick): void {
  errand(
    game,
    () => !nearest(game, 'monster'),
    () => fight_step(game, nearest(game, 'monster') as SceneEntity),
  );
}

/** Parries bolts, dazzles the undead, keeps clear of what steel cannot touch, and cuts the rest. */
function fight_step(game: Wick, monster: SceneEntity): void {
  const { in_room, lantern_charge } = game.exports;
  const [me, target] = [here(game), center(monster.box)];
  const range = gap(target, me);
  const beat = game.frame % 2 === 0; // A button must come up to be pressed again.
  const flare = beat && range < 48 && in_room('undead').includes(monster) && !monster.dazzled && 'B';
  const ghostly = in_room('spirit').includes(monster) && !monster.dazzled;
  const [bolt, heart] = ['bolt', 'heart'].map((type) => nearest(game, type)).map((thing) => thing && center(thing.box));
  if (bolt && gap(bolt, me) < 34) hold(game, ...arrows(me, bolt, 10), beat && 'A');
  else if (heart && range > 50 && gap(heart, me) < 30) walk(game, heart);
  else if (ghostly && lantern_charge() < 1) {
    // Circling the middle of the room sidesteps a charge, and never ends in a corner.
    const middle = center(game.exports.room.rect);
    const angle = Math.atan2(me.y - middle.y - 16, me.x - middle.x) + 0.5;
    walk(game, { x: middle.x + Math.cos(angle) * 60, y: middle.y + 16 + Math.sin(angle) * 42 });
  } else if (range < 32) hold(game, ...arrows(me, target, range / 3), beat && !ghostly && 'A', flare);
  else walk(game, target, flare);
}

/** Walks to within `range` of the nearest thing of a type, or until it is gone. */
export function go_to(game: Wick, type: string, range = 0): void {
  const thing = nearest(game, type);
  if (!thing) return; // Picked up in passing.
  const goal = center(thing.box);
  errand(
    game,
    () => !game.exports.in_room(type).includes(thing) || gap(goal, here(game)) < range,
    () => walk(game, goal),
  );
}

/** Leaves the room by the middle of one of its sides. */
export function leave(game: Wick, side: 'north' | 'south' | 'east' | 'west'): void {
  const { room } = game.exports;
  const [dx, dy] = { north: [160, -24], south: [160, 248], east: [352, 112], west: [-32, 112] }[side];
  const goal = { x: room.rect.min_x + dx, y: room.rect.min_y + dy };
  errand(
    game,
    () => gap(goal, here(game)) < GRID,
    () => walk(game, goal),
  );
}

export function talk_to(game: Wick, type: string): void {
  go_to(game, type, 21);
  hold(game, 'A');
  errand(
    game,
    () => true,
    () => hold(game),
  );
}

export function light_braziers(game: Wick): void {
  while (game.exports.mode === 'playing' && nearest(game, 'cold_brazier')) {
    go_to(game, 'cold_brazier', 30);
    game.step_until(() => game.exports.lantern_charge() === 1);
    hold(game, 'B');
  }
}

/** Chooses what the title screen has selected. */
export function begin(game: Wick): void {
  hold(game, 'A');
  hold(game);
  game.step_until(() => game.exports.mode === 'playing');
}

/** The whole game, from the title screen to the Ember. */
export function play_through(game: Wick): void {
  begin(game);
  talk_to(game, 'keeper');
  for (const side of ['east', 'east'] as const) {
    leave(game, side);
    fight(game);
  }
  go_to(game, 'key');
  leave(game, 'west');
  leave(game, 'north');
  talk_to(game, 'shrine');
  leave(game, 'west');
  fight(game);
  go_to(game, 'vessel');
  leave(game, 'east');
  leave(game, 'east');
  fight(game);
  light_braziers(game);
  leave(game, 'north');
  fight(game);
  go_to(game, 'key');
  leave(game, 'south');
  leave(game, 'west');
  talk_to(game, 'shrine');
  leave(game, 'north');
  fight(game);
  go_to(game, 'ember');
}
