import {
  circle_draw,
  circle_outline_draw,
  clamp,
  dither_set,
  rect_make_centered,
  type SceneEntity,
  scene_entity_list_in,
} from 'jamcart';
import { scene } from './arena.ts';
import { SCORCHED } from './art/colors.ts';
import { bug_strike } from './bugs.ts';
import { FIRE, glow_draw, particles_burst } from './effects.ts';
import { floor_scar } from './floor.ts';
import { list_step } from './list.ts';

const THROW = 4;
const MAX_CRATER = 22;
const MAX_FIREBALL = 40;

interface Blast {
  x: number;
  y: number;
  radius: number;
  damage: number;
  colors: number[];
  /** From 0 to 1. */
  age: number;
}

const blasts: Blast[] = [];
const found: SceneEntity[] = [];

/** How far the shockwave has got: fast at first, then slowing. */
const front = ({ radius, age }: Blast): number => radius * (1 - (1 - age) ** 2);

/** Strikes the bugs that are from `inner` to `outer` pixels away from a point, and throws them away from it. */
export function ring_strike(x: number, y: number, inner: number, outer: number, damage: number): void {
  for (const { bug } of scene_entity_list_in(scene, rect_make_centered(x, y, outer * 2, outer * 2), 'bug', found)) {
    // A bug that is still flashing is spared, so that one wave does not count twice.
    if (!bug || bug.struck > 0) continue;
    const dx = bug.x - x;
    const dy = bug.y - y;
    const distance = Math.sqrt(dx * dx + dy * dy) + 0.1;
    if (distance < inner || distance > outer + 3) continue;
    bug_strike(bug, damage, (dx / distance) * THROW, (dy / distance) * THROW);
  }
}

/** Starts a shockwave, which hurts only bugs. */
export function blast_add(x: number, y: number, radius: number, damage: number, colors = FIRE): void {
  blasts.push({ x, y, radius, damage, colors, age: 0 });
  particles_burst(x, y, radius / 2, 1.5 + radius / 20, colors);
  floor_scar(x, y, Math.min(radius * 0.4, MAX_CRATER), SCORCHED);
}

export function blasts_reset(): void {
  blasts.length = 0;
}

export function blasts_step(): void {
  list_step(blasts, (blast) => {
    const behind = front(blast);
    blast.age += 1 / (14 + blast.radius / 8);
    ring_strike(blast.x, blast.y, behind - 4, front(blast), blast.damage);
    return blast.age < 1;
  });
}

export function blasts_light_draw(): void {
  for (const blast of blasts) glow_draw(blast.x, blast.y, front(blast) + 14, blast.age < 0.6 ? 2 : 1);
}

export function blasts_draw(): void {
  for (const blast of blasts) {
    const { x, y, age, colors } = blast;
    const radius = front(blast);
    const heat = Math.floor((1 - age) * (colors.length - 0.01));
    // The fireball burns away by dither, and leaves the ring to travel on.
    if (age < 0.6) {
      const ball = Math.min(radius, MAX_FIREBALL);
      dither_set(1.7 - age * 2.8);
      circle_draw(x, y, ball, colors[Math.max(heat - 2, 0)]);
      circle_draw(x, y - 1, ball * 0.85, colors[heat - 1]);
      circle_draw(x, y - 3, ball * 0.55, colors[heat]);
    }
    const thickness = (1 - age) * (3 + blast.radius / 9);
    for (let ring = 0; ring < thickness && ring < radius; ring++) {
      const color = colors[clamp(heat + 1 - Math.ceil(ring / 4), 0, colors.length - 1)];
      dither_set(Math.min(1.5, (1 - age) * 5) * (1 - ring / (thickness + 2)));
      // Circles one inside another leave pinholes, which a second one a pixel lower fills.
      circle_outline_draw(x, y, radius - ring, color);
      circle_outline_draw(x, y + 1, radius - ring, color);
    }
  }
  dither_set(1);
}
