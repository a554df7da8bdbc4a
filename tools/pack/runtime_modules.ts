import path from 'node:path';
import type { Plugin } from 'rolldown';
import { is_inside, PACKAGE_ROOT, relative_label } from '../files.ts';

// Carts and pages are built from the runtime's modules rather than from its single built file: a module that
// nothing uses is dropped whole, and which ones remain tells the bundler what the player needs.

const RUNTIME = path.join(PACKAGE_ROOT, 'runtime');

export function runtime_file(name: string): string {
  return path.join(RUNTIME, name);
}

/** `jamcart/runtime/…` for a module of jamcart's own; undefined for any other file. */
export function runtime_label(file: string): string | undefined {
  const own = ['runtime', 'tools', 'dist'].some((folder) => is_inside(path.join(PACKAGE_ROOT, folder), file));
  return own && path.isAbsolute(file) ? `jamcart/${relative_label(PACKAGE_ROOT, file)}` : undefined;
}

/** Tells the bundler that loading a runtime module does nothing that matters unless its exports are used. */
export const runtime_plugin: Plugin = {
  name: 'jamcart-runtime',
  transform: (_code, id) => (runtime_label(id) ? { moduleSideEffects: false } : null),
};
