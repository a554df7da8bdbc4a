import { file_write } from '../files.ts';
import { key_script_parse } from '../headless/key_script.ts';
import { DEFAULT_SEED, headless_start, headless_step } from '../headless/machine.ts';
import { png_encode, screen_rgba } from '../headless/picture.ts';
import { cart_pack, folder_resolve } from '../pack/pack.ts';

export async function run(
  name: string,
  flags: { frames: number; keys?: string; png?: string; seed?: number },
): Promise<void> {
  const { cart, warnings } = await cart_pack(folder_resolve(name));
  for (const warning of warnings) console.error(`warning: ${warning}`);
  const script = key_script_parse(flags.keys ?? '');
  const session = headless_start(cart, { seed: flags.seed ?? DEFAULT_SEED, saved: [] }, {});
  for (let frame = 0; frame < flags.frames; frame++) headless_step(cart, session, script.get(frame) ?? []);
  const { width, height } = cart.settings;
  if (flags.png) file_write(flags.png, png_encode(width, height, screen_rgba(session.machine)));
}
