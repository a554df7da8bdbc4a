import {
  distance_extra_bits,
  distance_symbol,
  END_OF_BLOCK,
  FIRST_DISTANCE,
  length_extra_bits,
  length_symbol,
  MIN_MATCH,
  symbols_count,
  type Token,
} from './symbols.ts';

/** Takes the low `count` bits of `value`. */
export type BitWriter = (value: number, count: number) => void;

const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** Huffman code lengths of at most `limit` bits. Two symbols always get one, or the code would be incomplete. */
function code_lengths(counts: Int32Array, limit: number): number[] {
  const lengths: number[] = Array(counts.length).fill(0);
  const used = [...counts.keys()].filter((symbol) => counts[symbol]);
  const symbols = used.length >= 2 ? used : [...new Set([...used, 0, 1])].slice(0, 2);
  const trees = symbols.map((symbol) => ({ weight: counts[symbol], leaves: [symbol] }));
  while (trees.length > 1) {
    const [a, b] = trees.sort((one, other) => one.weight - other.weight).splice(0, 2);
    const leaves = [...a.leaves, ...b.leaves];
    for (const leaf of leaves) lengths[leaf]++;
    trees.push({ weight: a.weight + b.weight, leaves });
  }
  return Math.max(...lengths) <= limit
    ? lengths
    : code_lengths(
        counts.map((count) => (count + 1) >> 1),
        limit,
      );
}

/** Returns a function that writes a symbol in the canonical code of these lengths, its highest bit first. */
function coder(lengths: number[], write: BitWriter): (symbol: number) => void {
  const codes = new Int32Array(lengths.length);
  for (let length = 1, code = 0; length <= 15; length++, code <<= 1) {
    for (const [symbol, own] of lengths.entries()) {
      if (own !== length) continue;
      for (let bit = 0; bit < length; bit++) codes[symbol] |= ((code >> bit) & 1) << (length - 1 - bit);
      code++;
    }
  }
  return (symbol) => write(codes[symbol], lengths[symbol]);
}

/** Writes code lengths, with runs shortened, in a Huffman code of their own. */
function header_write(lengths: number[], write: BitWriter): void {
  const runs: [symbol: number, extra: number, extra_bits: number][] = [];
  for (let at = 0, run = 1; at < lengths.length; at += run) {
    const length = lengths[at];
    const most = length === 0 ? 138 : length === lengths[at - 1] ? 6 : 1;
    for (run = 1; run < most && lengths[at + run] === length; ) run++;
    if (run < 3) run = 1;
    runs.push(run === 1 ? [length, 0, 0] : length ? [16, run - 3, 2] : run < 11 ? [17, run - 3, 3] : [18, run - 11, 7]);
  }
  const counts = new Int32Array(HEADER_ORDER.length);
  for (const [symbol] of runs) counts[symbol]++;
  const own_lengths = code_lengths(counts, 7);
  write(HEADER_ORDER.length - 4, 4);
  for (const symbol of HEADER_ORDER) write(own_lengths[symbol], 3);
  const symbol_write = coder(own_lengths, write);
  for (const [symbol, extra, extra_bits] of runs) {
    symbol_write(symbol);
    write(extra, extra_bits);
  }
}

/** Writes one block with codes made for it. */
export function block_write(bytes: Uint8Array, tokens: readonly Token[], is_last: boolean, write: BitWriter): void {
  const counts = symbols_count(bytes, tokens).fill(1, END_OF_BLOCK, END_OF_BLOCK + 1);
  const alphabets = [counts.subarray(0, FIRST_DISTANCE), counts.subarray(FIRST_DISTANCE)].map((part) =>
    code_lengths(part, 15),
  );
  const [symbol_write, distance_write] = alphabets.map((lengths) => coder(lengths, write));
  write(4 + Number(is_last), 3);
  write(FIRST_DISTANCE - 257, 5);
  write(alphabets[1].length - 1, 5);
  header_write(alphabets.flat(), write);
  for (const { at, length, distance } of tokens) {
    symbol_write(length === 1 ? bytes[at] : length_symbol(length));
    if (length === 1) continue;
    write(length - MIN_MATCH, length_extra_bits(length));
    distance_write(distance_symbol(distance) - FIRST_DISTANCE);
    write(distance - 1, distance_extra_bits(distance));
  }
  symbol_write(END_OF_BLOCK);
}
