// An opaque canvas, a decoded bitmap and whole coordinates: the 2D context's fast path.
import { HEIGHT, sprites_create, sprites_move, WIDTH } from './motion.js';

const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
document.body.append(canvas);
const context = canvas.getContext('2d', { alpha: false });
context.imageSmoothingEnabled = false;
const picture = await createImageBitmap(await (await fetch(globalThis.sprite_url)).blob());
const sprites = sprites_create();

requestAnimationFrame(function frame() {
  requestAnimationFrame(frame);
  sprites_move(sprites);
  context.fillRect(0, 0, WIDTH, HEIGHT);
  for (let i = 0; i < sprites.length; i++) context.drawImage(picture, sprites[i].x, sprites[i].y);
});
