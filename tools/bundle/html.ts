import type { Cart } from '../../runtime/cart/abi.ts';
import { cart_compress } from '../pack/cart_file.ts';

export const html_escape = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

/**
 * The whole page. The cart's code and assets are in base64, so nothing in them can end a script element.
 * Even with no icon there is a link to one, or the browser would request /favicon.ico.
 */
export function page_html(cart: Cart, player_code: string): string {
  const { title, description, icon } = cart.settings;
  const { compressed } = cart_compress({ ...cart, source_map: '', settings: { ...cart.settings, icon: '' } });
  return [
    '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${html_escape(title)}</title>`,
    description && `<meta name="description" content="${html_escape(description)}">`,
    `<link rel="icon" href="${html_escape(icon || 'data:,')}">`,
    '<body style="position:fixed;inset:0;margin:0;background:#000;color:#fff"><noscript>This game needs JavaScript.</noscript>',
    `<script id="cart" type="text/plain">${Buffer.from(compressed).toString('base64')}</script>`,
    `<script>${player_code}</script>\n`,
  ].join('');
}
