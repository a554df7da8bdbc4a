import { CORE, canvas_clear, color_make, palette_color_acquire, rect_draw, rect_make_size } from 'jamcart';

const red = palette_color_acquire(CORE.palette, color_make(255, 0, 0));

export function step() {
  canvas_clear(1);
  rect_draw(rect_make_size(80, 50, 160, 100), red);
}
