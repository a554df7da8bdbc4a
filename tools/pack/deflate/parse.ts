import { log2 } from '../../../runtime/math/portable/index.ts';
import {
  distance_extra_bits,
  distance_symbol,
  FIRST_DISTANCE,
  length_extra_bits,
  length_symbol,
  MAX_MATCH,
  MIN_MATCH,
  type Token,
  WINDOW,
} from './symbols.ts';

const CANDIDATE_LIMIT = 256;

/** For position `at`, from `starts[at]` on: ever longer matches, each the nearest of its length, as length << 16 | distance. */
export interface Matches {
  starts: Int32Array;
  found: number[];
}

export function matches_find(bytes: Uint8Array): Matches {
  const latest = new Int32Array(1 << 16).fill(-1);
  const previous = new Int32Array(bytes.length);
  const starts = new Int32Array(bytes.length + 1);
  const found: number[] = [];
  let resume = 0;
  for (let at = 0; at < bytes.length; starts[++at] = found.length) {
    const most = Math.min(MAX_MATCH, bytes.length - at);
    if (most < MIN_MATCH) continue;
    const hash = Math.imul((bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2], 0x9e3779b1) >>> 16;
    previous[at] = latest[hash];
    latest[hash] = at;
    if (at < resume) continue;
    let best = MIN_MATCH - 1;
    let from = previous[at];
    for (
      let tries = CANDIDATE_LIMIT;
      tries && from >= 0 && at - from <= WINDOW && best < most;
      tries--, from = previous[from]
    ) {
      if (bytes[from + best] !== bytes[at + best]) continue;
      let length = 0;
      while (length < most && bytes[from + length] === bytes[at + length]) length++;
      if (length > best) found.push((length << 16) | (at - from));
      best = Math.max(best, length);
    }
    // Nothing beats the longest match by much, and searching inside a run of them is slow.
    if (best === MAX_MATCH) resume = at + MAX_MATCH;
  }
  return { starts, found };
}

/** The bits that each symbol would take, given how often each is used. */
export function costs_of(counts: Int32Array): Float64Array {
  const totals = [0, 0];
  counts.forEach((count, symbol) => {
    totals[Number(symbol >= FIRST_DISTANCE)] += count;
  });
  return Float64Array.from(counts, (count, symbol) =>
    log2((totals[Number(symbol >= FIRST_DISTANCE)] + 2) / (count || 0.5)),
  );
}

/** The cheapest way to spell `bytes` from `start` to `end` at these costs: a shortest path. */
export function cheapest_tokens(
  bytes: Uint8Array,
  { starts, found }: Matches,
  start: number,
  end: number,
  costs: Float64Array,
): Token[] {
  const length_costs = new Float64Array(MAX_MATCH + 1);
  for (let length = MIN_MATCH; length <= MAX_MATCH; length++) {
    length_costs[length] = costs[length_symbol(length)] + length_extra_bits(length);
  }
  const rest = new Float64Array(end - start + 1);
  const choices = new Int32Array(end - start);
  for (let i = end - start - 1; i >= 0; i--) {
    const at = start + i;
    let least = costs[bytes[at]] + rest[i + 1];
    let choice = 1 << 16;
    for (let length = MIN_MATCH, match = starts[at]; match < starts[at + 1]; match++) {
      const distance = found[match] & 0xffff;
      const distance_cost = costs[distance_symbol(distance)] + distance_extra_bits(distance);
      for (const most = Math.min(found[match] >> 16, end - at); length <= most; length++) {
        const cost = distance_cost + length_costs[length] + rest[i + length];
        if (cost >= least) continue;
        least = cost;
        choice = (length << 16) | distance;
      }
    }
    rest[i] = least;
    choices[i] = choice;
  }
  const tokens: Token[] = [];
  for (let i = 0; i < end - start; i += choices[i] >> 16) {
    tokens.push({ at: start + i, length: choices[i] >> 16, distance: choices[i] & 0xffff });
  }
  return tokens;
}
