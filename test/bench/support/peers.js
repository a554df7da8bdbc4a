import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { rolldown } from 'rolldown';
import { folder_with, ROOT } from './carts.js';

export const PEERS = path.join(ROOT, 'test/bench/peers');

const manifest = (...folders) => JSON.parse(fs.readFileSync(path.join(PEERS, ...folders, 'package.json'), 'utf8'));
const VERSIONS = manifest().dependencies;
const TITLES = { littlejsengine: 'LittleJS', kaplay: 'Kaplay', phaser: 'Phaser' };

/** The name and version of the peer whose package is `name`. */
export const peer_title = (name) => `${TITLES[name] ?? name} ${VERSIONS[name]}`;

const is_installed = ([name, version]) =>
  fs.existsSync(path.join(PEERS, 'node_modules', name, 'package.json')) &&
  manifest('node_modules', name).version === version;

/** Installs the peers, unless each is there in the version that is compared. */
export function peers_ensure() {
  if (Object.entries(VERSIONS).every(is_installed)) return;
  console.error(`Installing the other engines in ${PEERS}`);
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: PEERS, stdio: ['ignore', 2, 2] });
}

/** Builds `script`, a path in the peers' folder, as one page for release, and gives the page's path. */
export async function peer_bundle(script) {
  const build = await rolldown({
    input: path.join(PEERS, script),
    platform: 'browser',
    // LittleJS has its assertions and debugger in every build but this one.
    resolve: { conditionNames: ['production', 'browser', 'import', 'default'] },
    logLevel: 'silent',
  });
  const { output } = await build.generate({ format: 'esm', minify: true, comments: false });
  await build.close();
  const code = output[0].code.replaceAll('</script', '<\\/script');
  const html = `<!doctype html><meta charset="utf-8"><body style="margin:0"><script type="module">${code}</script>`;
  return path.join(folder_with({ 'index.html': html }), 'index.html');
}
