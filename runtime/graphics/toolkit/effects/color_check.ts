import type { Color } from '../../color.ts';

/** Drawing takes palette indices and the effects take a `Color`, so it is easy to pass the wrong one. */
export function color_check(caller: string, color: Color): void {
  if (color?.r === undefined) throw new Error(`${caller}: ${color} is not a Color. Try CORE.palette.colors[index].`);
}
