// Time and peak memory of `jamcart run` as maps grow tenfold, and of refusing maps that are past a limit.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import zlib from 'node:zlib';
import { PNG } from 'pngjs';

const CLI = fileURLToPath(new URL('../../dist/tools/cli.js', import.meta.url));
const PEAK = `process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS))`;

const MAIN = `import { resource_list, Tiled, TiledScene, tiledscene_draw, tiledscene_load_resource } from 'jamcart';
const start = performance.now();
const tiled = new Tiled();
const levels = resource_list('level').map((name) => tiledscene_load_resource(tiled, new TiledScene(), name));
console.log('load', performance.now() - start);
export const step = () => tiledscene_draw(levels[0]);`;

const sheet = new PNG({ width: 64, height: 64 });
sheet.data.fill(200);

const map = (inside) => `<map width="8" height="8" tilewidth="8" tileheight="8">
<tileset firstgid="1" tilewidth="8" tileheight="8"><image source="sheet.png"/></tileset>${inside}</map>`;
const layer = (side, data, attributes = 'encoding="csv"') =>
  map(`<layer width="${side}" height="${side}"><data ${attributes}>${data}</data></layer>`);
const cells = (side) =>
  layer(
    side,
    Uint8Array.from({ length: side * side }, (_, cell) => Math.imul(cell, cell) >>> 26),
  );
const objects = (count) =>
  map(`<objectgroup>${'<object gid="1" x="8" y="8" type="coin"/>\n'.repeat(count)}</objectgroup>`);
const chunk = (at) => `<chunk x="${at}" y="${at}" width="1" height="1">1</chunk>`;
// Gzip members may follow each other, which makes a gigabyte without compressing one.
const bomb = () => Buffer.concat(Array(256).fill(zlib.gzipSync(Buffer.alloc(1 << 22)))).toString('base64');

const CASES = [
  ['64 cells: the cost of starting', 0, () => [cells(8)]],
  ['420,000 cells', 0, () => [cells(648)]],
  ['4,200,000 cells', 0, () => [cells(2048)]],
  ['4,000 objects', 0, () => [objects(4000)]],
  ['40,000 objects', 0, () => [objects(40000)]],
  ['100 maps', 0, () => Array(100).fill(cells(32))],
  ['1,000 maps', 0, () => Array(1000).fill(cells(32))],
  ['refused: 9 million cells', 1, () => [cells(3000)]],
  ['refused: chunks far apart', 1, () => [layer(8, chunk(0) + chunk(1e6))]],
  ['refused: 1 GB of gzip', 1, () => [layer(2048, bomb(), 'encoding="base64" compression="gzip"')]],
];

function measure(maps, expected_status) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'jamcart-bench-'));
  try {
    fs.mkdirSync(path.join(folder, 'assets'));
    fs.writeFileSync(path.join(folder, 'main.js'), MAIN);
    fs.writeFileSync(path.join(folder, 'assets/sheet.png'), PNG.sync.write(sheet));
    for (const [at, text] of maps.entries()) fs.writeFileSync(path.join(folder, `assets/level${at}.tmx`), text);
    const start = performance.now();
    const args = ['--import', `data:text/javascript,${PEAK}`, CLI, 'run', folder, '--frames', '1'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    const total = performance.now() - start;
    if (status !== expected_status) throw new Error(`jamcart exited with ${status}: ${stderr}`);
    const printed = (name) => Number(stdout.match(`${name} (.*)`)?.[1]);
    return [total, printed('load'), printed('peak') / 1024];
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

console.log('| Tiled maps | pack and run, ms | of that, loading in the cart, ms | peak memory, MB |');
console.log('| --- | ---: | ---: | ---: |');
for (const [name, status, maps] of CASES) {
  const figures = measure(maps(), status).map((figure) => (Number.isNaN(figure) ? '' : figure.toFixed(0)));
  console.log(`| ${name} | ${figures.join(' | ')} |`);
}
