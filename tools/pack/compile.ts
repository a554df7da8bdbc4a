import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { type OutputChunk, type Plugin, type RolldownLog, rolldown } from 'rolldown';
import type { Feature } from '../../runtime/cart/abi.ts';
import { did_you_mean } from '../../runtime/suggest.ts';
import { errors_throw, FileError, UserError } from '../errors.ts';
import { file_read, is_inside, PACKAGE_ROOT, relative_label } from '../files.ts';
import { json_parse, text_decode } from '../text.ts';
import { PORTABLE_MATH_INJECT, portable_math_plugin } from './portable_math.ts';
import { OWN_MODULES, RUNTIME_TREESHAKE, runtime_file, runtime_label } from './runtime_modules.ts';
import { syntax_check } from './syntax_check.ts';

export interface CompileOptions {
  minify?: boolean;
  /** A module that stands in for `jamcart`, and whose `inspector` the machine gets. */
  inspector?: string;
  /** Gains every source file that is read, even if compiling fails. */
  files?: Set<string>;
}

export interface Compiled {
  code: string;
  source_map: string;
  features: Feature[];
  warnings: string[];
}

const ENTRY = '\0jamcart-entry';

const NO_AWAIT = 'A cart never waits: its assets are ready at once.';

const DEFINE = { 'process.env.NODE_ENV': '"production"', 'typeof jamcart_host': '"object"' };

/** The runtime module whose presence, after tree shaking, shows that a cart uses a feature. */
const FEATURE_MODULES: Record<Feature, string> = {
  sound: 'audio/sound.ts',
  buttons: 'input/buttons.ts',
  storage: 'cart/storage.ts',
};

export function main_find(folder: string): string {
  const entries = fs.readdirSync(folder);
  for (const wanted of ['main.ts', 'main.js']) {
    const name = entries.find((entry) => entry.toLowerCase() === wanted);
    if (name) return path.join(folder, name);
  }
  throw new FileError(folder, 'there is no main.ts or main.js here.\nTo start a game: jamcart new my-game');
}

function cart_plugin(folder: string, main: string, { inspector, files, minify }: CompileOptions): Plugin {
  const quote = JSON.stringify;
  const entry = [
    `import { machine_create } from ${quote(runtime_file('cart/machine.ts'))};`,
    `import * as cart from ${quote(main)};`,
    inspector ? `import { inspect } from ${quote(inspector)};` : 'const inspect = (machine) => machine;',
    // Only tests read a cart's other exports, and they are never minified.
    `jamcart_machine = inspect(machine_create(${minify ? '{ init: cart.init, step: cart.step }' : 'cart'}));`,
  ].join('\n');
  return {
    name: 'jamcart-cart',
    resolveId: {
      filter: { id: /^(jamcart|\0jamcart-entry)$/ },
      handler: (id) => (id === ENTRY ? id : (inspector ?? runtime_file('api.ts'))),
    },
    load: {
      filter: { id: { exclude: OWN_MODULES } },
      handler(id) {
        if (id === ENTRY) return entry;
        if (!/\.([cm]?[jt]sx?|json)$/i.test(id) || !path.isAbsolute(id)) return null;
        files?.add(id);
        const label = relative_label(folder, id);
        const code = text_decode(file_read(id, label), label);
        if (/\.json$/i.test(id)) return { code: JSON.stringify(json_parse(code, label)), moduleType: 'json' };
        const waits = id === main && /^export (?:async function (init|step)\b|const (init|step) = async\b)/m.exec(code);
        if (waits) throw new FileError(label, `${waits[1] ?? waits[2]}() cannot be async. ${NO_AWAIT}`);
        return { code, moduleType: /\.[cm]?ts$/i.test(id) ? 'ts' : undefined };
      },
    },
    buildEnd(error) {
      const exported = this.getModuleInfo(main)?.exports;
      if (error || !exported || exported.includes('step') || exported.includes('*')) return;
      throw new FileError(path.basename(main), 'it must export a step function: export function step() { … }');
    },
  };
}

const MISSING_API = /(?:"|Import `)(\w+)["`] (?:is not exported|will always).*(?:runtime[\\/]api|inspector)\.ts["']/;

/** Rolldown's report holds the position and the source line; this puts the position first, as editors expect. */
function log_text(folder: string, { message, id, loc }: RolldownLog): string {
  const text = stripVTControlCharacters(message)
    .replace(/^\[\w+\] (Error: |Warning: )?/, '')
    .trimEnd();
  if (!id || !loc) return text;
  const wanted = MISSING_API.exec(text);
  const place = `${relative_label(folder, path.resolve(folder, id))}:${loc.line}:${loc.column + 1}`;
  if (wanted) return `${place}: jamcart has no "${wanted[1]}".${api_hint(wanted[1])}`;
  return `${place}: ${text.includes('top-level await') ? `there is an await at the top level. ${NO_AWAIT}` : text}`;
}

function api_hint(name: string): string {
  const declarations = fs.readFileSync(path.join(PACKAGE_ROOT, 'dist/jamcart.d.ts'), 'utf8');
  return did_you_mean(name, declarations.match(/(?<=\bdeclare (?:function|const|class) )\w+/gm) ?? []);
}

async function chunk_build(folder: string, options: CompileOptions, warnings: string[]): Promise<OutputChunk> {
  const main = fs.realpathSync(main_find(folder));
  if (main.includes('?')) throw new FileError(folder, 'the bundler cannot read a path with ? in it. Rename it.');
  const faults: UserError[] = [];
  const build = await rolldown({
    input: ENTRY,
    cwd: folder,
    platform: 'browser',
    tsconfig: false,
    plugins: [cart_plugin(folder, main, options), portable_math_plugin],
    treeshake: RUNTIME_TREESHAKE,
    transform: { target: 'es2022', define: DEFINE, inject: PORTABLE_MATH_INJECT },
    onLog(_level, log) {
      const is_undefined = log.code === 'IMPORT_IS_UNDEFINED' && log.id !== ENTRY;
      if (log.code === 'UNRESOLVED_IMPORT' || (is_undefined && MISSING_API.test(log.message)))
        faults.push(new UserError(log_text(folder, log)));
      else if (is_undefined || log.code === 'EVAL') warnings.push(log_text(folder, log));
    },
  });
  try {
    const { output } = await build.generate({
      format: 'iife',
      dir: folder,
      strict: true,
      codeSplitting: false,
      // Carts may tell their classes apart by name, which must not change between `dev` and a bundle.
      minify: options.minify ? { mangle: { keepNames: { class: true, function: false } } } : 'dce-only',
      comments: { legal: true, annotation: false, jsdoc: false },
      generatedCode: { symbols: false },
      sourcemap: 'hidden',
      sourcemapExcludeSources: true,
      sourcemapPathTransform: (source) => source_label(folder, path.resolve(folder, source)),
    });
    errors_throw(faults);
    return output[0];
  } finally {
    await build.close();
  }
}

/** A name for a source file that is the same wherever the cart and jamcart are installed. */
function source_label(folder: string, file: string): string {
  const label = relative_label(folder, file);
  return runtime_label(file) ?? (is_inside(folder, file) ? label : label.replace(/^.*\/(?=node_modules\/)/, ''));
}

/** Compiles the cart in `folder`, with the parts of the runtime that it uses, to the text of a `Program`. */
export async function cart_compile(folder: string, options: CompileOptions = {}): Promise<Compiled> {
  const warnings: string[] = [];
  const chunk = await chunk_build(folder, options, warnings).catch((error) => {
    const logs: RolldownLog[] | undefined = error.errors;
    errors_throw((logs ?? []).map((log) => new UserError(log_text(folder, log))));
    throw error;
  });
  const kept = new Set(Object.entries(chunk.modules).map(([id, module]) => module.renderedLength && runtime_label(id)));
  const features = (Object.keys(FEATURE_MODULES) as Feature[]).filter((feature) =>
    kept.has(`jamcart/runtime/${FEATURE_MODULES[feature]}`),
  );
  const { version, sources, mappings } = JSON.parse(`${chunk.map}`);
  const code = `(function(jamcart_host){var jamcart_machine;\n${chunk.code}\nreturn jamcart_machine})`;
  const source_map = JSON.stringify({ version, sources, names: [], mappings: `;${mappings}` });
  syntax_check(code, source_map);
  return { code, source_map, features, warnings };
}
