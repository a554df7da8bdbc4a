// Things that are only for show: they touch nothing.
import { circle_draw, type Tile, tile_draw_transformed } from 'jamcart';
import { AQUA, CLAY, CLOUD, CRIMSON, FOAM, GOLD, MIST, ORANGE, PINK, RED, SAND, STEEL, WAX, WHITE } from './colors.ts';

/** A kind of particle. It shrinks and runs through its `colors` over `life` frames. */
interface Style {
  colors: number[];
  radius: number;
  speed: number;
  gravity: number;
  life: number;
  /** How fast it starts upward, besides its `speed`. */
  lift?: number;
}

export const DUST: Style = { colors: [WHITE, WAX, CLOUD], radius: 2, speed: 0.7, gravity: -0.01, life: 18 };
export const EMBERS: Style = { colors: [GOLD, ORANGE, RED], radius: 0, speed: 0.3, gravity: -0.03, life: 34 };
export const FLAMES: Style = { colors: [WHITE, GOLD, ORANGE, RED, CRIMSON], radius: 3, speed: 2, gravity: 0, life: 24 };
export const GLITTER: Style = { colors: [WHITE, GOLD, ORANGE], radius: 1, speed: 2, gravity: 0.02, life: 22 };
export const FIREWORK: Style = { colors: [WHITE, GOLD, PINK, RED], radius: 2, speed: 3, gravity: 0.025, life: 60 };
export const POOF: Style = { colors: [WHITE, WHITE, CLOUD], radius: 3, speed: 2, gravity: 0, life: 18 };
export const SMOKE: Style = { colors: [CLOUD, MIST, STEEL], radius: 3, speed: 0.9, gravity: -0.04, life: 44 };
export const SLIME: Style = { colors: [WHITE, PINK, PINK], radius: 1, speed: 2.4, gravity: 0.08, life: 26 };
export const RUBBLE: Style = { colors: [SAND, CLAY, CLAY], radius: 2, speed: 1.2, gravity: 0.2, life: 36 };
export const SPRAY: Style = { colors: [WHITE, FOAM, AQUA], radius: 2, speed: 1.8, gravity: 0.16, life: 40, lift: 3 };

const DRAG = 0.94;
const TUMBLE_LIFE = 90;

interface Mote {
  x: number;
  y: number;
  vx: number;
  vy: number;
  age: number;
}

let particles: (Mote & { style: Style; life: number })[] = [];
let tumblers: (Mote & { tile: Tile })[] = [];

export function burst(style: Style, x: number, y: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const angle = Math.random() * 2 * Math.PI;
    const speed = style.speed * (0.4 + 0.6 * Math.random());
    const vy = Math.sin(angle) * speed - (style.lift ?? 0);
    const life = style.life * (0.6 + 0.4 * Math.random());
    particles.push({ x, y, vx: Math.cos(angle) * speed, vy, age: 0, style, life });
  }
}

/** Sends a beaten enemy spinning off the screen. */
export function tumble(tile: Tile, x: number, y: number, direction: number): void {
  tumblers.push({ x, y, vx: direction, vy: -2.5, age: 0, tile });
}

export function particles_clear(): void {
  particles = [];
  tumblers = [];
}

function mote_move(mote: Mote, drag: number, gravity: number): void {
  mote.vx *= drag;
  mote.vy = mote.vy * drag + gravity;
  mote.x += mote.vx;
  mote.y += mote.vy;
  mote.age++;
}

export function particles_step(): void {
  for (const particle of particles) mote_move(particle, DRAG, particle.style.gravity);
  for (const tumbler of tumblers) mote_move(tumbler, 1, 0.2);
  particles = particles.filter(({ age, life }) => age < life);
  tumblers = tumblers.filter(({ age }) => age < TUMBLE_LIFE);
}

export function particles_draw(): void {
  for (const { x, y, vx, age, tile } of tumblers) {
    if (tile.tileset) tile_draw_transformed(tile.tileset, tile.index, x, y, 12, 17, vx * age * 0.25);
  }
  for (const { x, y, age, life, style } of particles) {
    const spent = age / life;
    circle_draw(x, y, Math.round(style.radius * (1 - spent)), style.colors[Math.floor(spent * style.colors.length)]);
  }
}
