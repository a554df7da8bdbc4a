// The sprites that every engine draws. They move by whole pixels, so no engine has to filter or round.
export const WIDTH = 320;
export const HEIGHT = 240;
export const SIDE = 16;
export const COUNT = 10_000;

export function sprites_create() {
  let state = 1;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 8) % limit;
  };
  const speed = () => [-2, -1, 1, 2][below(4)];
  return Array.from({ length: COUNT }, () => ({
    x: below(WIDTH - SIDE),
    y: below(HEIGHT - SIDE),
    vx: speed(),
    vy: speed(),
  }));
}

/** Moves the sprites on by a frame, and counts it for the stopwatch. */
export function sprites_move(sprites) {
  for (let i = 0; i < sprites.length; i++) {
    const sprite = sprites[i];
    sprite.x += sprite.vx;
    sprite.y += sprite.vy;
    if (sprite.x < 0 || sprite.x > WIDTH - SIDE) sprite.vx = -sprite.vx;
    if (sprite.y < 0 || sprite.y > HEIGHT - SIDE) sprite.vy = -sprite.vy;
  }
  globalThis.frame_count++;
}
