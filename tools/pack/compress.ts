import { zlibSync } from 'fflate';
import type { Cart } from '../../runtime/cart/abi.ts';
import { CART_SIZE_LIMIT, cart_file_wrap } from '../../runtime/cart/file.ts';
import { payload_write } from '../../runtime/cart/payload.ts';
import { UserError } from '../errors.ts';
import { size_text } from '../files.ts';
import { zlib_smallest } from './deflate/index.ts';

/** Up to this size the best compression takes a moment, and the bytes that it saves are worth having. */
const THOROUGH_LIMIT = 1 << 19;

/** A zlib stream of `bytes`. Not from Node's zlib, whose output differs between its versions and processors. */
export function compress(bytes: Uint8Array): Uint8Array {
  if (bytes.length > CART_SIZE_LIMIT) {
    throw new UserError(`The cart packs to ${size_text(bytes.length)}, and the limit is 256 MB.`);
  }
  return bytes.length <= THOROUGH_LIMIT ? zlib_smallest(bytes) : zlibSync(bytes);
}

export function cart_file_encode(cart: Cart): Uint8Array {
  const payload = payload_write(cart);
  return cart_file_wrap(compress(payload), payload.length);
}
