import { hex_distance } from '../../../runtime/graphics/images/meta.ts';

/** Half the diagonal of a cell of 16 x 16 x 16 colours, rounded up. */
const CELL_RADIUS = 14;

/** Makes a function that gives the position in `choices` of the nearest to a colour, the first on a tie. */
export function nearest_finder(choices: readonly number[]): (color: number) => number {
  // Only a few choices can be the nearest to some colour in a cell.
  const cells = new Map<number, number[]>();

  function shortlist(centre: number): number[] {
    const distances = choices.map((choice) => Math.sqrt(hex_distance(choice, centre)));
    const reach = Math.min(...distances) + 2 * CELL_RADIUS;
    const list = [...choices.keys()].filter((at) => distances[at] <= reach);
    cells.set(centre, list);
    return list;
  }

  return (color) => {
    const centre = (color & 0xf0f0f0) | 0x080808;
    let [best, least] = [0, Infinity];
    for (const at of cells.get(centre) ?? shortlist(centre)) {
      const distance = hex_distance(choices[at], color);
      if (distance < least) {
        best = at;
        least = distance;
      }
    }
    return best;
  };
}
