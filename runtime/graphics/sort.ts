const SIGN = 1 << 31;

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

/** Sorts by `keys` as unsigned numbers, skipping the bytes that all of them share. */
function sort_by_keys(count: number): void {
  let differing = 0;
  for (let i = 0; i < count; i++) differing |= keys[i] ^ keys[0];
  for (let shift = 0; shift < 32; shift += 8) if ((differing >>> shift) & 255) sort_by_byte(count, shift);
}

/**
 * The indices of the first `count` of `values` from lowest to highest, equal ones in their own order.
 * `words` is a view of the same bytes. The result is reused by the next call.
 */
export function sorted_order(values: Float64Array, words: Int32Array, count: number): Int32Array {
  if (keys.length < count) {
    keys = new Int32Array(count * 2);
    order = new Int32Array(count * 2);
    spare = new Int32Array(count * 2);
  }
  let all_whole = true;
  for (let i = 0; i < count; i++) {
    order[i] = i;
    keys[i] = values[i] ^ SIGN;
    if ((values[i] | 0) !== values[i]) all_whole = false;
  }
  if (all_whole) sort_by_keys(count);
  for (let word = all_whole ? 2 : 0; word < 2; word++) {
    // A double's bits sort as it does, once a negative one's are all inverted, and a positive one's sign is.
    for (let i = 0; i < count; i++) keys[i] = words[i * 2 + word] ^ ((words[i * 2 + 1] >> 31) | (word && SIGN));
    sort_by_keys(count);
  }
  return order;
}
