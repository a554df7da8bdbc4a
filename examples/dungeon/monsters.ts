import {
  CORE,
  clamp,
  rect_make_centered,
  rect_overlaps,
  rect_width,
  type SceneEntity,
  scene_entity_collide_into,
  scene_entity_is,
  scene_entity_move_x,
  scene_entity_move_y,
  scene_entity_place,
  scene_entity_remove,
  scene_tile_at,
  tile_class,
} from 'jamcart';
import { sfx } from './audio.ts';
import { burst, impact, type ParticleKind } from './effects.ts';
import { hero, hero_hurt } from './hero.ts';
import { heart_drop } from './pickups.ts';
import {
  bearing,
  distance,
  in_room,
  in_sight,
  room,
  scene,
  thing_act,
  thing_steer,
  thing_tick,
  x_of,
  y_of,
} from './world.ts';

interface Species {
  health: number;
  /** How far it sees, in pixels. */
  sight: number;
  speed: number;
  /** From this near it winds up, then lunges at this speed for this many steps. */
  range: number;
  lunge: number;
  lunge_steps: number;
  remains: ParticleKind;
}

const SPECIES: Record<string, Species> = {
  slime: { health: 2, sight: 85, speed: 0.35, range: 46, lunge: 1.8, lunge_steps: 22, remains: 'goo' },
  bat: { health: 1, sight: 105, speed: 0.85, range: 44, lunge: 2.3, lunge_steps: 26, remains: 'fur' },
  skeleton: { health: 5, sight: 125, speed: 0.75, range: 36, lunge: 2.9, lunge_steps: 13, remains: 'bone' },
  wraith: { health: 4, sight: 135, speed: 0.55, range: 30, lunge: 1.7, lunge_steps: 22, remains: 'soul' },
  king: { health: 26, sight: 0, speed: 0.5, range: 0, lunge: 3.3, lunge_steps: 36, remains: 'soul' },
};

const WINDUP_STEPS = 26; // The player's warning.
const MEMORY_STEPS = 120; // How long it hunts a hero that it cannot see.
const REEL_STEPS = 16;
export const FALL_STEPS = 30;
const DAZZLE_STEPS = 125;
const KNOCKBACK = 3.6;
const RECOIL = 0.5; // A blow that lands stops the hero's lunge short of the monster.
const FIRE_FEAR = 34; // The undead keep this far from a lit brazier.
const HEART_CHANCE = 0.25;

export const species_of = (monster: SceneEntity): Species => SPECIES[monster.type as string];

/** Whether steel would pass through it. */
export const is_ghostly = (monster: SceneEntity): boolean => scene_entity_is(monster, 'spirit') && !monster.dazzled;

export function monster_init(monster: SceneEntity): void {
  monster.health = species_of(monster).health;
  if (scene_entity_is(monster, 'spirit')) monster.light = rect_width(monster.box) * 2;
}

export function monster_step(monster: SceneEntity): void {
  thing_tick(monster);
  if (monster.action === 'fall') {
    if (monster.age > FALL_STEPS) scene_entity_remove(scene, monster);
    return;
  }
  if (monster.action === 'reel') monster_reel(monster);
  else if (monster.dazzled) thing_steer(monster, bearing(hero, monster), 0.3, 0.1);
  else monster_think(monster);
  for (const other of scene_entity_collide_into(scene, monster, 'monster', [])) {
    thing_steer(monster, bearing(other, monster), 1, 0.1); // Or a pack would merge into one.
  }
  monster_move(monster);
}

/** Moves a monster within its room, and hurts the hero on a touch. */
export function monster_move(monster: SceneEntity): void {
  const { box } = monster;
  const { rect } = room;
  scene_entity_move_x(scene, monster, clamp(monster.vx, rect.min_x + 16 - box.min_x, rect.max_x - 16 - box.max_x));
  scene_entity_move_y(scene, monster, clamp(monster.vy, rect.min_y + 48 - box.min_y, rect.max_y - 16 - box.max_y));
  if (scene_entity_is(monster, 'flyer')) monster.lift = 4 + Math.sin(CORE.time * 4 + monster.id) * 2;
  const harmless = monster.dazzled || monster.action === 'reel' || monster.action === 'fall';
  if (!harmless && rect_overlaps(box, hero.box)) hero_hurt(monster);
}

function monster_think(monster: SceneEntity): void {
  const { sight, speed, range, lunge, lunge_steps } = species_of(monster);
  const sees = distance(monster, hero) < sight && in_sight(monster, hero);
  const toward = bearing(monster, hero);
  const fire = scene_entity_is(monster, 'undead') && in_room('brazier').find((at) => distance(at, monster) < FIRE_FEAR);
  if (fire) {
    thing_steer(monster, bearing(fire, monster), 1, 0.2);
  } else if (monster.action === 'idle') {
    thing_steer(monster, monster.id + Math.floor(monster.age / 70) * 2.4, speed * 0.3, 0.1);
    if (!sees) return;
    thing_act(monster, 'chase');
    monster.alarmed_at = CORE.frame;
    sfx('alarm');
  } else if (monster.action === 'chase') {
    const weave = scene_entity_is(monster, 'flyer') ? Math.sin(monster.age / 12) : 0;
    thing_steer(monster, toward + weave, speed, 0.1);
    if (sees) monster.seen_at = CORE.frame;
    if (sees && distance(monster, hero) < range && monster.age > 30) thing_act(monster, 'windup');
    else if (CORE.frame - (monster.seen_at ?? 0) > MEMORY_STEPS) thing_act(monster, 'idle');
  } else if (monster.action === 'windup') {
    thing_steer(monster, toward, -0.15, 0.3);
    if (monster.age < WINDUP_STEPS) return;
    thing_act(monster, 'attack');
    thing_steer(monster, toward, lunge);
    sfx('lunge');
  } else if (monster.age > lunge_steps) thing_act(monster, 'chase');
}

/** Slides back from a blow, over the edge of any pit on the way. */
function monster_reel(monster: SceneEntity): void {
  thing_steer(monster, 0, 0, 0.13);
  if (monster.age > REEL_STEPS) thing_act(monster, 'chase');
  if (scene_entity_is(monster, 'flyer')) return;
  // A pit blocks walkers, so look past the box's edge for one.
  const push = Math.hypot(monster.vx, monster.vy);
  const x = x_of(monster) + (monster.vx / push) * 12;
  const y = y_of(monster) + (monster.vy / push) * 12;
  const tile = push > 1 && scene_tile_at(scene, x, y);
  if (!tile || tile_class(tile) !== 'pit') return;
  scene_entity_place(scene, monster, rect_make_centered(x, y, 1, 1));
  thing_act(monster, 'fall');
  sfx('fall');
}

export function monster_dazzle(monster: SceneEntity): void {
  if (monster.action === 'fall' || monster.action === 'dead') return;
  monster.dazzled = DAZZLE_STEPS;
  thing_act(monster, 'chase');
  thing_steer(monster, bearing(hero, monster), 1.2);
  burst(monster, 'spark', 10, 1.5);
}

/** Lands the hero's sword on a monster. */
export function monster_strike(monster: SceneEntity): void {
  if (monster.immune || monster.action === 'fall' || monster.action === 'dead') return;
  monster.immune = 10;
  if (is_ghostly(monster)) {
    burst(monster, 'soul', 4, 1);
    sfx('miss');
    return;
  }
  const boss = scene_entity_is(monster, 'king');
  monster.health -= monster.dazzled && !boss ? 2 : 1;
  thing_act(monster, 'reel');
  thing_steer(monster, bearing(hero, monster), boss ? 1.4 : KNOCKBACK);
  thing_steer(hero, bearing(monster, hero), RECOIL);
  burst(monster, 'flash', 7, 3.5);
  burst(monster, species_of(monster).remains, 4, 2);
  impact(4, 2.5);
  sfx('hit');
  if (monster.health > 0) return;
  if (boss) thing_act(monster, 'dead');
  else monster_kill(monster);
}

export function monster_kill(monster: SceneEntity): void {
  burst(monster, 'smoke', 8, 1.6);
  burst(monster, species_of(monster).remains, 14, 2.6);
  impact(6, 4);
  sfx('kill');
  heart_drop(monster, HEART_CHANCE);
  scene_entity_remove(scene, monster);
}
