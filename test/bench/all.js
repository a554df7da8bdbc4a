// Runs every benchmark in this folder, or those named: npm run bench -- peer_frames scene
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium_launch } from '../support/browser_find.js';
import { CLI, ROOT } from './support/carts.js';

const FOLDER = path.join(ROOT, 'test/bench');
const name_of = (file) => path.basename(file, '.js');

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Most benchmarks need no browser, so the lack of one stops only those that do. */
async function chromium_version() {
  try {
    const browser = await chromium_launch();
    const version = browser.version();
    await browser.close();
    return version;
  } catch (error) {
    return `did not start (${error.message.split('\n')[0]})`;
  }
}

const known = fs
  .readdirSync(FOLDER)
  .filter((file) => file.endsWith('.js') && file !== 'all.js')
  .map(name_of)
  .sort();
const asked = process.argv.slice(2).map(name_of);
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) fail(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
if (!fs.existsSync(CLI)) fail('The benchmarks measure the build, and there is none. Run `npm run build` first.');

const processor = os.cpus()[0]?.model.trim() ?? 'An unknown processor';
console.log('# jamcart benchmarks\n');
console.log(`- ${processor}, ${os.availableParallelism()} threads, ${Math.round(os.totalmem() / 2 ** 30)} GB`);
console.log(`- ${os.type()} ${os.release()} on ${os.arch()}`);
console.log(`- Node ${process.versions.node}`);
console.log(`- Chromium ${await chromium_version()}`);

const failed = [];
for (const name of asked.length ? asked : known) {
  console.log(`\n## ${name}\n`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', path.join(FOLDER, `${name}.js`)], {
    stdio: 'inherit',
  });
  if (status !== 0) failed.push(name);
}
if (failed.length) fail(`\nFailed: ${failed.join(', ')}.`);
