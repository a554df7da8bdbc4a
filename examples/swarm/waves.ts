import { CORE, lerp, rect_contains_point, sound_play } from 'jamcart';
import { TURN, YARD } from './arena.ts';
import { bug_add, bugs, lure } from './bugs.ts';
import { BEETLE, BLOATER, type Kind, MITE, MOTH } from './kinds.ts';
import { NIGHT_FRAMES, night, night_announce } from './night.ts';
import { queen_arrive } from './queen.ts';
import { SOUNDS } from './sounds.ts';
import { view } from './view.ts';

/** How many bugs there should be at dusk, and after each 20 seconds. */
const CROWD = [250, 700, 1500, 2400, 3300, 3700, 4000];
const CROWD_FRAMES = 20 * 60;
/** Bugs come in from this many sides at once, which gives the whirlpool its arms. By dawn they have met. */
const ARMS = 3;
const TRIES_PER_STEP = 40;
const SPAWN_DEPTH = 70;

/** From its `second` on, this `share` of the new crawlers are of this kind. */
const NEWCOMERS = [
  { second: 10, kind: BLOATER, share: 0.015 },
  { second: 14, kind: BEETLE, share: 0.05 },
];

const EVENTS: Record<number, { news: string; start?: () => void }> = {
  1: { news: 'STAY LIT UNTIL DAWN' },
  18: { news: 'MOTHS!', start: () => pack_add(MOTH, 50) },
  36: { news: 'THE BEETLES MARCH', start: () => pack_add(BEETLE, 180) },
  54: { news: 'MORE MOTHS!', start: () => pack_add(MOTH, 260) },
  70: { news: 'THE DARKEST HOUR', start: () => pack_add(BLOATER, 240) },
  85: { news: 'THE MOTH QUEEN WAKES', start: () => queen_arrive() },
  108: { news: 'THE SKY GROWS PALE', start: () => pack_add(MOTH, 400) },
};

function spawn(kind: Kind, x: number, y: number): void {
  if (rect_contains_point(YARD, x, y)) bug_add(kind, x, y);
}

/** Tries a place that is just off the screen, at `angle` from its middle. */
function spawn_unseen(kind: Kind, angle: number): void {
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const edge = Math.min(CORE.window.width / Math.abs(dx), CORE.window.height / Math.abs(dy)) / 2;
  const distance = edge + 8 + Math.random() * SPAWN_DEPTH;
  spawn(kind, view.x + dx * distance, view.y + dy * distance);
}

function pack_add(kind: Kind, count: number): void {
  for (let i = 0; i < count; i++) spawn_unseen(kind, Math.random() * TURN);
}

/** Tries `count` places in a ring around the light that begins at `distance` and is `depth` thick. */
export function ring_add(kind: Kind, count: number, distance: number, depth: number): void {
  for (let i = 0; i < count; i++) {
    const [angle, radius] = [Math.random() * TURN, distance + Math.random() * depth];
    spawn(kind, lure.x + Math.cos(angle) * radius, lure.y + Math.sin(angle) * radius * 0.75);
  }
}

function kind_choose(): Kind {
  for (const { second, kind, share } of NEWCOMERS) if (night.frame > second * 60 && Math.random() < share) return kind;
  return MITE;
}

export function waves_step(): void {
  const stage = Math.floor(night.frame / CROWD_FRAMES);
  const wanted = lerp(CROWD[stage], CROWD[stage + 1], night.frame / CROWD_FRAMES - stage);
  const arm_width = lerp(0.08, 1 / ARMS, night.frame / NIGHT_FRAMES);
  for (let i = 0; i < TRIES_PER_STEP && bugs.length < wanted; i++) {
    const arm = Math.floor(Math.random() * ARMS) / ARMS + night.frame / 4000;
    spawn_unseen(kind_choose(), (arm + Math.random() * arm_width) * TURN);
  }
  night.peak = Math.max(night.peak, bugs.length);

  const event = EVENTS[night.frame / 60];
  if (!event) return;
  night_announce(event.news);
  sound_play(SOUNDS.bell);
  event.start?.();
}
