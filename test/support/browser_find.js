// Finds a browser for the tests and benchmarks, and installs one where there is none.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { chromium } from 'playwright-core';

const { env } = process;
const on_path = (...names) =>
  (env.PATH ?? '').split(path.delimiter).flatMap((folder) => names.map((name) => path.join(folder, name)));
const on_windows = (...files) =>
  [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((folder) => files.map((file) => path.join(folder, file)));
const on_macos = (...apps) => apps.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`);
const first_found = (files) => files.find((file) => file && fs.existsSync(file));

const chromium_find = () =>
  first_found([
    env.JAMCART_BROWSER,
    ...on_path('google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'),
    ...on_macos('Google Chrome', 'Chromium', 'Microsoft Edge'),
    ...on_windows('Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'),
    chromium.executablePath(),
  ]);

export const firefox_find = () =>
  first_found([
    ...on_path('firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...on_windows('Mozilla Firefox/firefox.exe'),
  ]);

const run = (command, ...args) =>
  execFileSync(command, args, { stdio: 'inherit', env: { ...env, DEBIAN_FRONTEND: 'noninteractive' } });

/** The path of Chrome, Chromium or Edge. Debian's root gets the system package; anyone else, Playwright's build. */
export function chromium_ensure() {
  if (chromium_find()) return chromium_find();
  console.log('No Chrome, Chromium or Edge is installed, so the tests are getting one.');
  const is_debian = fs.existsSync('/etc/os-release') && /^ID=debian$/m.test(fs.readFileSync('/etc/os-release', 'utf8'));
  if (is_debian && process.getuid() === 0) {
    run('apt-get', 'update');
    run('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium', 'fonts-dejavu-core');
  } else {
    const folder = path.dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
    run(process.execPath, path.join(folder, 'cli.js'), 'install', '--no-shell', 'chromium');
  }
  return chromium_find();
}

export const chromium_launch = (...args) =>
  chromium.launch({ executablePath: chromium_ensure(), args: ['--disable-gpu', '--disable-quic', ...args] });
