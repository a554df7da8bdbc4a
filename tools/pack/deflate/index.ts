// A zlib compressor that searches for the cheapest encoding, as Zopfli does. Pages come out about 6% smaller than with
// zlib's best, at no cost to the player. The packages that do this take seconds, need a compiler, or need Node 24.
import { type BitWriter, block_write } from './block.ts';
import { cheapest_tokens, costs_of, matches_find } from './parse.ts';
import { SYMBOL_COUNT, symbols_count, type Token } from './symbols.ts';

const ROUNDS = 3;
const SPLITS_TRIED = 12;

/** About what the header of one more block takes. */
const BLOCK_BITS = 600;

/** Divides `tokens` wherever the two sides, with codes of their own, would be shorter than the whole. */
function blocks_of(bytes: Uint8Array, tokens: Token[]): Token[][] {
  if (tokens.length < 512) return [tokens];
  const bits = (counts: Int32Array): number =>
    costs_of(counts).reduce((sum, cost, symbol) => sum + cost * counts[symbol], 0);
  const all = symbols_count(bytes, tokens);
  let least = bits(all) - BLOCK_BITS;
  let split = 0;
  for (let part = 1; part < SPLITS_TRIED; part++) {
    const at = Math.floor((tokens.length * part) / SPLITS_TRIED);
    const before = symbols_count(bytes, tokens.slice(0, at));
    const both = bits(before) + bits(all.map((count, symbol) => count - before[symbol]));
    if (both < least) [least, split] = [both, at];
  }
  return split ? [tokens.slice(0, split), tokens.slice(split)].flatMap((side) => blocks_of(bytes, side)) : [tokens];
}

function adler32(bytes: Uint8Array): number[] {
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % 65521;
    high = (high + low) % 65521;
  }
  return [high >> 8, high & 255, low >> 8, low & 255];
}

export function zlib_smallest(bytes: Uint8Array): Uint8Array {
  const output = [0x78, 0xda];
  let bits = 0;
  let bit_count = 0;
  const write: BitWriter = (value, count) => {
    bits |= (value & ((1 << count) - 1)) << bit_count;
    for (bit_count += count; bit_count >= 8; bit_count -= 8, bits >>= 8) output.push(bits & 255);
  };

  const matches = matches_find(bytes);
  const blocks = blocks_of(
    bytes,
    cheapest_tokens(bytes, matches, 0, bytes.length, new Float64Array(SYMBOL_COUNT).fill(6)),
  );
  for (let [index, tokens] of blocks.entries()) {
    const start = tokens[0]?.at ?? 0;
    const end = blocks[index + 1]?.[0].at ?? bytes.length;
    for (let round = 0; round < ROUNDS; round++) {
      tokens = cheapest_tokens(bytes, matches, start, end, costs_of(symbols_count(bytes, tokens)));
    }
    block_write(bytes, tokens, index === blocks.length - 1, write);
  }
  write(0, 7);
  return Uint8Array.from(output.concat(adler32(bytes)));
}
