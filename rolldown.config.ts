import fs from 'node:fs';
import { defineConfig, type Plugin } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';
import load_wabt from 'wabt';
import { KERNEL_WAT } from './runtime/graphics/kernel/source.ts';
import { howler_plugin } from './tools/bundle/howler.ts';

/** Makes the module that `#kernel` names: the assembled kernel. */
const assemble_kernel: Plugin = {
  name: 'assemble-kernel',
  resolveId: (id) => id,
  async load() {
    const module = (await load_wabt()).parseWat('kernel.wat', KERNEL_WAT, { simd: true });
    module.validate();
    return `export default ${JSON.stringify(String.fromCharCode(...module.toBinary({}).buffer))};`;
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
    plugins: [howler_plugin],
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
    input: {
      cli: './tools/cli.ts',
      test: './tools/test/index.ts',
      'site/docs': './tools/site/docs.ts',
      'site/gallery': './tools/site/gallery.ts',
    },
    platform: 'node',
    external: is_package,
    output: { dir: 'dist/tools' },
  },
  {
    input: { panel: 'tools/dev/panel/main.ts' },
    platform: 'browser',
    resolve: { mainFields: ['module', 'main'] },
    plugins: [howler_plugin, copy_panel_files],
    output: { dir: 'dist/panel', comments: { jsdoc: false } },
  },
]);
