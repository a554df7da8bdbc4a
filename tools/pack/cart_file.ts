import { inflateSync } from 'node:zlib';
import { zlibSync } from 'fflate';
import type { Cart } from '../../runtime/cart/abi.ts';
import { CART_SIZE_LIMIT, cart_file_unwrap, cart_file_wrap } from '../../runtime/cart/file.ts';
import { payload_read, payload_write } from '../../runtime/cart/payload.ts';
import { FileError, UserError } from '../errors.ts';
import { file_read, size_text } from '../files.ts';

/** Compresses a cart. Not with Node's zlib, whose bytes differ between its versions and processors. */
export function cart_compress(cart: Cart): { compressed: Uint8Array; size: number } {
  const payload = payload_write(cart);
  if (payload.length > CART_SIZE_LIMIT) {
    throw new UserError(`The cart packs to ${size_text(payload.length)}, and the limit is 256 MB.`);
  }
  return { compressed: zlibSync(payload, { level: payload.length < 1 << 20 ? 9 : 6 }), size: payload.length };
}

export function cart_file_encode(cart: Cart): Uint8Array {
  const { compressed, size } = cart_compress(cart);
  return cart_file_wrap(compressed, size);
}

export function cart_file_read(file: string): Cart {
  const bytes = file_read(file);
  let stored: ReturnType<typeof cart_file_unwrap>;
  try {
    stored = cart_file_unwrap(bytes);
  } catch (error) {
    throw new FileError(file, (error as Error).message);
  }
  try {
    return payload_read(inflateSync(stored.compressed, { maxOutputLength: stored.size }));
  } catch {
    throw new FileError(file, 'it is damaged. Pack or download it again.');
  }
}
