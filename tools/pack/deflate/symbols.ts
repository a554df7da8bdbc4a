// The alphabets of DEFLATE (RFC 1951), in one table: literals, the end of a block, lengths, and then distances.

export const END_OF_BLOCK = 256;
export const FIRST_DISTANCE = 286;
export const SYMBOL_COUNT = FIRST_DISTANCE + 30;
export const MIN_MATCH = 3;
export const MAX_MATCH = 258;
export const WINDOW = 32768;

const top_bit = (value: number): number => 31 - Math.clz32(value);

export const length_extra_bits = (length: number): number =>
  length === MAX_MATCH ? 0 : Math.max(0, top_bit(length - MIN_MATCH) - 2);

export const distance_extra_bits = (distance: number): number => Math.max(0, top_bit(distance - 1) - 1);

export function length_symbol(length: number): number {
  const extra = length_extra_bits(length);
  return length === MAX_MATCH ? 285 : END_OF_BLOCK + 1 + extra * 4 + ((length - MIN_MATCH) >> extra);
}

export function distance_symbol(distance: number): number {
  const extra = distance_extra_bits(distance);
  return FIRST_DISTANCE + extra * 2 + ((distance - 1) >> extra);
}

/** A literal byte, which has a length of 1, or a copy of earlier bytes. */
export interface Token {
  at: number;
  length: number;
  distance: number;
}

export function symbols_count(bytes: Uint8Array, tokens: readonly Token[]): Int32Array {
  const counts = new Int32Array(SYMBOL_COUNT);
  for (const { at, length, distance } of tokens) {
    if (length === 1) counts[bytes[at]]++;
    else {
      counts[length_symbol(length)]++;
      counts[distance_symbol(distance)]++;
    }
  }
  return counts;
}
