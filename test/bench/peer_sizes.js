// Page sizes: the same one-rectangle game in jamcart and in other engines, then the template and the examples.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { chromium_launch } from '../support/browser_find.js';
import { page_use, pictures_agreement } from './support/browser.js';
import { cart_bundle, folder_with, ROOT } from './support/carts.js';
import { PEERS, peer_bundle, peer_title, peers_ensure } from './support/peers.js';
import { figure, table_row, table_start } from './support/table.js';

const SCREEN = { width: 320, height: 200 };
const expected = new Uint8Array(320 * 200 * 4);
for (let y = 50; y < 150; y++) {
  for (let x = 80; x < 240; x++) expected[(y * 320 + x) * 4] = 255;
}

/** A small page counts only if tree shaking has left it working. */
async function rectangle_await(page, name) {
  for (const end = performance.now() + 20_000; performance.now() < end; ) {
    if (pictures_agreement(PNG.sync.read(await page.screenshot()).data, expected) > 0.98) return;
  }
  throw new Error(`The page of ${name} does not show the rectangle.`);
}

function sizes(file) {
  const html = fs.readFileSync(file);
  return [html.length, gzipSync(html).length];
}

peers_ensure();
const ours = cart_bundle(folder_with({ 'main.js': fs.readFileSync(path.join(PEERS, 'sizes/jamcart.js')) }));
const pages = {
  jamcart: ours,
  [peer_title('littlejsengine')]: await peer_bundle('sizes/littlejs.js'),
  [peer_title('kaplay')]: await peer_bundle('sizes/kaplay.js'),
  [peer_title('phaser')]: await peer_bundle('sizes/phaser.js'),
};

const browser = await chromium_launch('--enable-unsafe-swiftshader');
try {
  table_start('One rectangle', 'HTML, bytes', 'gzipped', "times jamcart's");
  for (const [name, file] of Object.entries(pages)) {
    await page_use(browser, file, SCREEN, (page) => rectangle_await(page, name));
    const [plain, gzipped] = sizes(file);
    table_row(name, figure(plain), figure(gzipped), figure(gzipped / sizes(ours)[1], 1));
  }
} finally {
  await browser.close();
}
console.log(
  '\nThe others are their npm packages, bundled and minified with tree shaking. Special builds are smaller:\n' +
    "LittleJS's FAQ gives about 7 KB zipped for its js13k branch.",
);

const examples = fs
  .readdirSync(path.join(ROOT, 'examples'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => `examples/${name}`);
table_start('Whole games, with their assets', 'HTML, bytes', 'gzipped');
for (const folder of ['cart-template', ...examples]) {
  table_row(folder, ...sizes(cart_bundle(path.join(ROOT, folder))).map((size) => figure(size)));
}
