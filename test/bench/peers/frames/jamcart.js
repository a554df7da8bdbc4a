import { Bitmap, bitmap_draw, bitmap_load_resource, canvas_clear } from 'jamcart';
import { sprites_create, sprites_move } from './motion.js';

const picture = bitmap_load_resource(new Bitmap(), 'sprite.png');
const sprites = sprites_create();

export function step() {
  sprites_move(sprites);
  canvas_clear(1);
  for (let i = 0; i < sprites.length; i++) bitmap_draw(picture, sprites[i].x, sprites[i].y);
}
