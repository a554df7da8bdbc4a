// The same bouncing boxes in a jamcart scene and in two collision libraries.
import { createRequire } from 'node:module';
import path from 'node:path';
import * as jam from '../../dist/jamcart.js';
import { best_times } from './support/measure.js';
import { PEERS, peer_title, peers_ensure } from './support/peers.js';
import { figure, table_row, table_start } from './support/table.js';

peers_ensure();
const require = createRequire(path.join(PEERS, 'package.json'));
const bump = require('bump-ts/dist/bump-ts.cjs.production.min.js').default;
const check2d = require('check2d');

const SIDE = 8;
const WALL = 16;
const SPACING = 24;
// Each library is at its fastest on these boxes with about this setting.
const BUMP_CELL = 32;
const CHECK2D_PADDING = 4;
/** The frames before the check, which are the warm-up too. */
const FRAMES = 20;

/** A walled room with `count` boxes that do not touch, at the same density for every `count`. */
function room_create(count) {
  const across = Math.ceil(Math.sqrt(count));
  const far = WALL + across * SPACING;
  const random = jam.rand_init(new jam.Random(), 1);
  const place = (cell) => WALL + cell * SPACING + jam.rand_ir(random, 1, SPACING - SIDE - 1);
  const boxes = Array.from({ length: count }, (_, i) => ({
    x: place(i % across),
    y: place(Math.floor(i / across)),
    vx: jam.rand_fr(random, -2, 2),
    vy: jam.rand_fr(random, -2, 2),
  }));
  const walls = [0, far].flatMap((at) => [
    [at, 0, WALL, far + WALL],
    [0, at, far + WALL, WALL],
  ]);
  return { boxes, walls, far };
}

// Each world has `step()`, which moves every box and gives the number of bounces, and `corners()`.

function jamcart_world({ boxes, walls }) {
  const scene = jam.scene_init(new jam.Scene(), 16);
  for (const wall of walls) jam.scene_entity_add(scene, jam.rect_make_size(...wall), 1, 0);
  const entities = boxes.map(({ x, y, vx, vy }) =>
    Object.assign(jam.scene_entity_add(scene, jam.rect_make_size(x, y, SIDE, SIDE), 1, 1), { vx, vy }),
  );
  // The libraries say what was hit, so jamcart is asked to as well.
  const hit = new jam.Collision();
  return {
    corners: () => entities.map(({ box }) => ({ x: box.min_x, y: box.min_y })),
    step() {
      let bounces = 0;
      for (const entity of entities) {
        if (!jam.scene_entity_move_x(scene, entity, entity.vx, hit)) {
          entity.vx = -entity.vx;
          bounces++;
        }
        if (!jam.scene_entity_move_y(scene, entity, entity.vy, hit)) {
          entity.vy = -entity.vy;
          bounces++;
        }
      }
      return bounces;
    },
  };
}

/** Turns `box` back if it is heading against the normal, and gives 1 if it was. */
function bounce(box, normal_x, normal_y) {
  if (normal_x * box.vx < 0) box.vx = -box.vx;
  else if (normal_y * box.vy < 0) box.vy = -box.vy;
  else return 0;
  return 1;
}

/** bump sweeps a box along both axes in one call, and slides it along what it meets. */
function bump_world({ boxes, walls }) {
  const world = bump.newWorld(BUMP_CELL);
  for (const [i, wall] of walls.entries()) world.add(`wall${i}`, ...wall);
  const items = boxes.map(({ x, y, vx, vy }, i) => ({ id: world.add(`box${i}`, x, y, SIDE, SIDE), x, y, vx, vy }));
  return {
    corners: () => items,
    step() {
      let bounces = 0;
      for (const item of items) {
        const { x, y, collisions } = world.move(item.id, item.x + item.vx, item.y + item.vy);
        item.x = x;
        item.y = y;
        for (const { normal } of collisions) bounces += bounce(item, normal.x, normal.y);
      }
      return bounces;
    },
  };
}

/** check2d does not sweep: a box is moved, then pushed out of what it overlaps. Padding spares its tree updates. */
function check2d_world({ boxes, walls }) {
  const system = new check2d.System();
  for (const [x, y, width, height] of walls) system.createBox({ x, y }, width, height, { isStatic: true });
  const bodies = boxes.map(({ x, y, vx, vy }) =>
    Object.assign(system.createBox({ x, y }, SIDE, SIDE, { padding: CHECK2D_PADDING }), { vx, vy }),
  );
  let bounces;
  const push_out = ({ a, overlapV }) => {
    a.setPosition(a.x - overlapV.x, a.y - overlapV.y);
    bounces += bounce(a, -overlapV.x, -overlapV.y);
  };
  return {
    corners: () => bodies,
    step() {
      bounces = 0;
      for (const body of bodies) {
        body.setPosition(body.x + body.vx, body.y + body.vy);
        system.checkOne(body, push_out);
      }
      return bounces;
    },
  };
}

/** The pairs of boxes that overlap by over a pixel, and the boxes that are as far into a wall. */
function overlaps_count(corners, far) {
  const sorted = corners.toSorted((a, b) => a.x - b.x);
  let count = 0;
  sorted.forEach(({ x, y }, i) => {
    if (!(Math.min(x, y) >= WALL - 1 && Math.max(x, y) + SIDE <= far + 1)) count++;
    for (let j = i + 1; j < sorted.length && sorted[j].x - x < SIDE - 1; j++) {
      if (Math.abs(sorted[j].y - y) < SIDE - 1) count++;
    }
  });
  return count;
}

const WORLDS = { jamcart: jamcart_world, [peer_title('bump-ts')]: bump_world, [peer_title('check2d')]: check2d_world };

table_start('Bouncing 8 x 8 boxes', 'boxes', 'ms a frame', "times jamcart's", 'bounces a frame', 'left overlapping');
for (const count of [1000, 10_000]) {
  const room = room_create(count);
  const runs = Object.entries(WORLDS).map(([name, create]) => {
    const { step, corners } = create(room);
    let bounces = 0;
    for (let frame = 0; frame < FRAMES; frame++) bounces += step();
    const overlaps = overlaps_count(corners(), room.far);
    // With no collisions at all, there is about one overlap for every six boxes.
    if (bounces < count / 2 || overlaps > count / 100) {
      throw new Error(`${name} does not collide: ${bounces} bounces and ${overlaps} overlaps among ${count} boxes.`);
    }
    return { name, step, bounces, overlaps };
  });
  const times = best_times(
    runs.map(({ step }) => step),
    2500,
  );
  for (const [n, { name, bounces, overlaps }] of runs.entries()) {
    table_row(
      name,
      figure(count),
      figure(times[n], 3),
      figure(times[n] / times[0], 1),
      figure(bounces / FRAMES),
      overlaps,
    );
  }
}
console.log('\njamcart moves boxes by whole pixels. The libraries keep fractions, and check2d handles any polygon.');
