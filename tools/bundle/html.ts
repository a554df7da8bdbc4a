import type { Cart } from '../../runtime/cart/abi.ts';
import { script_text_escape } from '../../runtime/player/script_text.ts';
import { cart_compress } from '../pack/cart_file.ts';

const html_escape = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

/**
 * The whole page. Code is left as text, which a server's compression does best on, and the rest is in base64.
 * Even with no icon there is a link to one, or the browser would request /favicon.ico.
 */
export function page_html(cart: Cart, player_code: string): string {
  const { title, description, icon } = cart.settings;
  const { compressed } = cart_compress({ ...cart, code: '', source_map: '', settings: { ...cart.settings, icon: '' } });
  return [
    '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${html_escape(title)}</title>`,
    description && `<meta name="description" content="${html_escape(description)}">`,
    `<link rel="icon" href="${html_escape(icon || 'data:,')}">`,
    '<body style="position:fixed;inset:0;margin:0;background:#000;color:#fff"><noscript>This game needs JavaScript.</noscript>',
    `<script id="cart" type="text/plain">${Buffer.from(compressed).toString('base64')}</script>`,
    `<script id="code" type="text/plain">${script_text_escape(cart.code)}</script>`,
    `<script>${player_code}</script>\n`,
  ].join('');
}
