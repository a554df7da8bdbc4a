// drawSprite in onDraw goes straight into the engine's batch, without the components of a game object.
import kaplay from 'kaplay';
import { HEIGHT, sprites_create, sprites_move, WIDTH } from './motion.js';

const k = kaplay({ width: WIDTH, height: HEIGHT, background: [0, 0, 0], global: false, debug: false, crisp: true });
const sprites = sprites_create();

k.loadSprite('sprite', globalThis.sprite_url).onLoad((sprite) => {
  const options = { sprite, pos: k.vec2() };
  k.onDraw(() => {
    sprites_move(sprites);
    for (let i = 0; i < sprites.length; i++) {
      options.pos.x = sprites[i].x;
      options.pos.y = sprites[i].y;
      k.drawSprite(options);
    }
  });
});
