import { chromium_ensure } from './browser_find.js';

/** Runs once, before the test files that would otherwise each try to install a browser. */
export function setup() {
  chromium_ensure();
}
