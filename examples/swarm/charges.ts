import {
  CORE,
  dither_set,
  lerp,
  line_draw,
  scene_entity_cast_x,
  scene_entity_cast_y,
  scene_ray_cast,
  sound_play,
  tile_draw_transformed,
} from 'jamcart';
import { scene, WALL } from './arena.ts';
import { ROW_STRUCK, SHEET_COLUMNS } from './art/bake.ts';
import { LILAC, WHITE } from './art/colors.ts';
import { ring_strike } from './blasts.ts';
import { type Bug, bugs } from './bugs.ts';
import { particles_burst } from './effects.ts';
import { hero } from './hero.ts';
import { BEETLE } from './kinds.ts';
import { list_step } from './list.ts';
import { NIGHT_FRAMES, night } from './night.ts';
import { SOUNDS } from './sounds.ts';

// Now and then a beetle rears up, shows its path, and runs it. Only a ruin stops it, so no place is safe for long.

/** Steps between charges, at dusk and at dawn. */
const FIRST_PAUSE = 260;
const LAST_PAUSE = 70;
const MIN_DISTANCE = 75;
const MAX_DISTANCE = 150;
const WARNING_FRAMES = 50;
const RUN_FRAMES = 70;
const SPEED = 3;

interface Charge {
  bug: Bug;
  /** The direction, one pixel long. */
  dx: number;
  dy: number;
  age: number;
}

export const charges: Charge[] = [];

function can_charge({ kind, x, y, distance, health, charging }: Bug): boolean {
  if (kind !== BEETLE || health <= 0 || charging || distance < MIN_DISTANCE || distance > MAX_DISTANCE) return false;
  return scene_ray_cast(scene, x, y, hero.x, hero.y, WALL);
}

function charge_begin(): void {
  const bug = bugs.find(can_charge);
  if (!bug) return;
  const angle = Math.atan2(hero.y - bug.y, hero.x - bug.x);
  bug.charging = true;
  bug.entity.mask = WALL;
  charges.push({ bug, dx: Math.cos(angle), dy: Math.sin(angle), age: 0 });
  night.charge_frame = night.frame + lerp(FIRST_PAUSE, LAST_PAUSE, night.frame / NIGHT_FRAMES);
  sound_play(SOUNDS.snort);
}

function charge_step(charge: Charge): boolean {
  const { bug, dx, dy } = charge;
  const speed = ++charge.age > WARNING_FRAMES ? SPEED : 0;
  bug.vx = dx * speed;
  bug.vy = dy * speed;
  const blocked = !scene_entity_cast_x(scene, bug.entity, bug.vx) || !scene_entity_cast_y(scene, bug.entity, bug.vy);
  if (speed > 0) {
    ring_strike(bug.x, bug.y, 0, 9, 1);
    particles_burst(bug.x, bug.y, 1, 0.6, BEETLE.gore);
  }
  if (charge.age < WARNING_FRAMES + RUN_FRAMES && !blocked) return true;
  // It bursts at the end of its run, or against a ruin.
  bug.charging = false;
  bug.health = 0;
  return false;
}

export function charges_step(): void {
  if (night.frame >= night.charge_frame) charge_begin();
  list_step(charges, charge_step);
}

export function charges_clear(): void {
  for (const { bug } of charges) bug.charging = false;
  charges.length = 0;
}

export function charges_draw(): void {
  for (const { bug, dx, dy, age } of charges) {
    const warning = age < WARNING_FRAMES;
    const length = Math.min(age * 14, (WARNING_FRAMES + RUN_FRAMES - Math.max(age, WARNING_FRAMES)) * SPEED);
    dither_set(warning ? 1 : 0.5);
    // A row of arrowheads that march along its path.
    for (let along = 12 + (warning ? age % 12 : 0); along < length; along += 12) {
      const [x, y] = [bug.x + dx * along, bug.y + dy * along];
      for (const side of [-5, 5]) {
        const [wing_x, wing_y] = [x - dx * 4 - dy * side, y - dy * 4 + dx * side];
        line_draw(x - dx, y - dy, wing_x - dx, wing_y - dy, LILAC);
        line_draw(x, y, wing_x, wing_y, WHITE);
      }
    }
    dither_set(1);
    const row = warning && age & 4 ? ROW_STRUCK : 0;
    const tile = row * SHEET_COLUMNS + ((CORE.frame >> 1) & 1) + (dx < 0 ? 2 : 0);
    tile_draw_transformed(BEETLE.sheet, tile, bug.x, bug.y, 7, 6, 0, Math.min(1 + age / 10, 2));
  }
}
