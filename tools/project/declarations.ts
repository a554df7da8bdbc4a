import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Resource } from '../../runtime/cart/abi.ts';
import { file_write, PACKAGE_ROOT } from '../files.ts';

/** The folder of generated declarations, in a cart made by `new`. */
export const TYPES_FOLDER = '.jamcart';

/** The `tsconfig.json` that `new` writes, and that `check` assumes for a cart without one. */
export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: 'es2022',
    lib: ['es2023', 'dom'],
    types: [],
    module: 'preserve',
    moduleResolution: 'bundler',
    allowImportingTsExtensions: true,
    allowJs: true,
    isolatedModules: true,
    skipLibCheck: true,
    noEmit: true,
    paths: { jamcart: [`./${TYPES_FOLDER}/jamcart.d.ts`], 'jamcart/test': [`./${TYPES_FOLDER}/test.d.ts`] },
  },
  include: ['**/*', `${TYPES_FOLDER}/*.d.ts`],
  exclude: ['assets', 'dist', 'node_modules'],
};

const NOTICE = '// Written by jamcart, which overwrites any change.\n';

function has_vitest(folder: string): boolean {
  try {
    return Boolean(createRequire(path.join(folder, 'main.ts')).resolve('vitest/package.json'));
  } catch {
    return false;
  }
}

/** The files of `TYPES_FOLDER`: the API, the cart's resource names, and a stand-in for vitest if it has none. */
export function declarations_of(folder: string, resources: ReadonlyMap<string, Resource>): Record<string, string> {
  const built = (name: string): string => NOTICE + fs.readFileSync(path.join(PACKAGE_ROOT, 'dist', name), 'utf8');
  const names = [...resources].map(([name, { kind }]) => `    ${JSON.stringify(name)}: '${kind}';\n`).join('');
  return {
    'jamcart.d.ts': built('jamcart.d.ts'),
    'test.d.ts': built('test.d.ts'),
    'resources.d.ts': `${NOTICE}import 'jamcart';\n\ndeclare module 'jamcart' {\n  interface Resources {\n${names}  }\n}\n`,
    'vitest.d.ts': NOTICE + (has_vitest(folder) ? '' : "declare module 'vitest';\n"),
  };
}

/** Brings the declarations up to date, if the cart's `tsconfig.json` uses them. Unchanged files are left alone. */
export function declarations_refresh(folder: string, resources: ReadonlyMap<string, Resource>): void {
  const text_of = (file: string): string => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');
  if (!text_of(path.join(folder, 'tsconfig.json')).includes(`${TYPES_FOLDER}/`)) return;
  for (const [name, text] of Object.entries(declarations_of(folder, resources))) {
    const file = path.join(folder, TYPES_FOLDER, name);
    if (text_of(file) !== text) file_write(file, text);
  }
}
