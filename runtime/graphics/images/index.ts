export type { Palette } from '../palette.ts';
export { palette_color_acquire, palette_color_add, palette_color_set, palette_range_add } from './colors.ts';
export { font_load_resource } from './font.ts';
export { bitmap_load_resource, tileset_load_resource } from './load.ts';
export { palette_load_resource } from './palette_load.ts';
export { tag_duration, tag_frame } from './tags.ts';
