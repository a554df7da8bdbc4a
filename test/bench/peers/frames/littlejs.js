// drawTile goes straight into the engine's batch, without the physics and sorting of an EngineObject.
import * as little from 'littlejsengine';
import { HEIGHT, SIDE, sprites_create, sprites_move, WIDTH } from './motion.js';

const sprites = sprites_create();
const position = little.vec2();
const size = little.vec2(SIDE);
let picture;

function init() {
  picture = little.tile(0, SIDE);
  little.setCameraScale(1);
  little.setCameraPos(little.vec2(WIDTH / 2, -HEIGHT / 2));
}

function render() {
  sprites_move(sprites);
  for (let i = 0; i < sprites.length; i++) {
    position.x = sprites[i].x + SIDE / 2;
    position.y = -sprites[i].y - SIDE / 2;
    little.drawTile(position, size, picture);
  }
}

little.setGLEnable(globalThis.renderer === 'WebGL');
little.glSetAntialias(false);
little.setTileDefaultBleed(0);
little.setCanvasFixedSize(little.vec2(WIDTH, HEIGHT));
little.engineInit(init, undefined, undefined, render, undefined, [globalThis.sprite_url]);
