import fs from 'node:fs';
import { defineConfig, type Plugin } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';
import load_wabt from 'wabt';
import { KERNEL_WAT } from './runtime/graphics/kernel/source.ts';
import { HOWLER_DEFINE } from './tools/bundle/howler.ts';

/** Makes the module that `#kernel` names: the assembled kernel, in base64. */
const assemble_kernel: Plugin = {
  name: 'assemble-kernel',
  resolveId: (id) => id,
  async load() {
    const module = (await load_wabt()).parseWat('kernel.wat', KERNEL_WAT, { simd: true });
    module.validate();
    return `export default '${Buffer.from(module.toBinary({}).buffer).toString('base64')}';`;
  },
};

const copy_panel_files: Plugin = {
  name: 'copy-panel-files',
  generateBundle() {
    for (const fileName of ['index.html', 'panel.css']) {
      this.emitFile({ type: 'asset', fileName, source: fs.readFileSync(`tools/dev/panel/${fileName}`) });
    }
  },
};

const is_package = (id: string): boolean => /^[@a-z][^:]*$|^node:/.test(id);

export default defineConfig([
  { input: 'kernel', plugins: [assemble_kernel], output: { dir: 'dist', cleanDir: true } },
  {
    input: { jamcart: 'runtime/index.ts' },
    platform: 'browser',
    transform: { define: HOWLER_DEFINE },
    output: { dir: 'dist', comments: { jsdoc: false } },
  },
  {
    input: { jamcart: './runtime/index.ts', test: './tools/test/index.ts' },
    platform: 'node',
    external: is_package,
    checks: { bundlerTimings: false },
    plugins: [dts({ emitDtsOnly: true })],
    output: { dir: 'dist' },
  },
  {
    input: { cli: './tools/cli.ts', test: './tools/test/index.ts' },
    platform: 'node',
    external: is_package,
    output: { dir: 'dist/tools' },
  },
  {
    input: { panel: 'tools/dev/panel/main.ts' },
    platform: 'browser',
    transform: { define: HOWLER_DEFINE },
    resolve: { mainFields: ['module', 'main'] },
    plugins: [copy_panel_files],
    output: { dir: 'dist/panel', comments: { jsdoc: false } },
  },
]);
