import { base64_decode } from '../base64.ts';
import type { Cart } from '../cart/abi.ts';
import { payload_inflate } from '../cart/payload.ts';
import { player_start } from './player.ts';
import { script_text_unescape } from './script_text.ts';
import type { Parts } from './stage.ts';

/** Starts a bundled page, whose element `#code` holds the cart's code, and `#cart` the rest in base64. */
export async function page_start(parts: ((cart: Cart) => Parts)[]): Promise<void> {
  try {
    const text_of = (id: string): string => (document.getElementById(id) as HTMLScriptElement).text;
    const cart = await payload_inflate(base64_decode(text_of('cart')));
    cart.code = script_text_unescape(text_of('code'));
    player_start(document.body, cart, Object.assign({}, ...parts.map((part) => part(cart))));
  } catch (error) {
    document.body.textContent = `The game could not start. The page may be cut short, or the browser too old. ${error}`;
  }
}
