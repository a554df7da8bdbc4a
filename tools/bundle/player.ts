import { rolldown } from 'rolldown';
import type { Feature } from '../../runtime/cart/abi.ts';
import { runtime_file } from '../pack/runtime_modules.ts';
import { howler_plugin } from './howler.ts';

export interface Script {
  code: string;
  source_map: string;
}

const ENTRY = '\0jamcart-page';

/**
 * Field names to shorten: howler's private ones, except the `_on…` lists whose names it builds, and the player's
 * snake_case ones, except those of runtime/cart/abi.ts, which it shares with the cart's code.
 */
const PRIVATE_FIELDS = { include: /^_[a-z]|^[a-z]+_[a-z]/, exclude: /^_on/, reserved: ['audio_volume', 'reads_key'] };

/** The script of a page: the player, with the parts for `features` and no others. */
export async function player_build(features: readonly Feature[]): Promise<Script> {
  const entry = `
    import { page_start } from ${JSON.stringify(runtime_file('player/page.ts'))};
    import * as parts from ${JSON.stringify(runtime_file('player/parts.ts'))};
    page_start([${features.map((feature) => `parts[${JSON.stringify(feature)}]`)}]);`;
  const build = await rolldown({
    input: ENTRY,
    platform: 'browser',
    tsconfig: false,
    logLevel: 'silent',
    transform: { target: 'es2022' },
    treeshake: { moduleSideEffects: false },
    plugins: [
      {
        name: 'jamcart-page',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? entry : null),
      },
      howler_plugin,
    ],
  });
  try {
    const { output } = await build.generate({
      format: 'iife',
      minify: { mangleProps: PRIVATE_FIELDS },
      sourcemap: 'hidden',
      comments: { legal: true, annotation: false, jsdoc: false },
    });
    return { code: output[0].code.trim(), source_map: `${output[0].map}` };
  } finally {
    await build.close();
  }
}
