const mix = (hash: number, word: number): number => {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
};

/** A 32-bit hash of the bytes of `data`, four at a time. Stored in .cart and replay files, so it can never change. */
export function hash_words(data: ArrayBufferView, seed: number): number {
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  const size = data.byteLength;
  let hash = mix(seed, size);
  let at = 0;
  for (; at + 4 <= size; at += 4) hash = mix(hash, view.getInt32(at, true));
  for (; at < size; at++) hash = mix(hash, view.getUint8(at));
  return hash;
}
