const counts = /* @__PURE__ */ new Int32Array(257);
let keys = /* @__PURE__ */ new Int32Array(0);
let order = keys;
let spare = keys;

/** One stable pass of a radix sort, by the byte of each key at `shift`. */
function sort_by_byte(count: number, shift: number): void {
  const from = order;
  const to = spare;
  const key_of = keys;
  counts.fill(0);
  for (let i = 0; i < count; i++) counts[((key_of[i] >>> shift) & 255) + 1]++;
  for (let i = 0; i < 256; i++) counts[i + 1] += counts[i];
  for (let i = 0; i < count; i++) to[counts[(key_of[from[i]] >>> shift) & 255]++] = from[i];
  order = to;
  spare = from;
}

/** Sorts by the 32-bit word `word` of each double, turned so that unsigned order is numeric order. */
function sort_by_bits(words: Int32Array, count: number, word: number): void {
  let differing = 0;
  for (let i = 0; i < count; i++) {
    keys[i] = words[i * 2 + word] ^ ((words[i * 2 + 1] >> 31) | (word << 31));
    differing |= keys[i] ^ keys[0];
  }
  for (let shift = 0; shift < 32; shift += 8) if ((differing >>> shift) & 255) sort_by_byte(count, shift);
}

/**
 * The indices of `count` doubles from lowest to highest, equal ones in their own order. `words` is a view of the
 * doubles' bits. Bytes that all of them share are skipped, so small whole numbers take two or three passes.
 * The result is reused by the next call.
 */
export function sorted_order(words: Int32Array, count: number): Int32Array {
  if (keys.length < count) {
    keys = new Int32Array(count * 2);
    order = new Int32Array(count * 2);
    spare = new Int32Array(count * 2);
  }
  for (let i = 0; i < count; i++) order[i] = i;
  sort_by_bits(words, count, 0);
  sort_by_bits(words, count, 1);
  return order;
}
