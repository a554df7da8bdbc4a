import base64 from '#kernel';
import { base64_decode } from '../../base64.ts';
import { memory } from '../memory.ts';

type Copy = (to: number, to_pitch: number, from: number, from_pitch: number, width: number, height: number) => void;
type Stencil = (...args: [...Parameters<Copy>, ink: number]) => void;

/** The functions of `source.ts`. */
interface Kernel {
  copy: Copy;
  copy_mirrored: Copy;
  stencil: Stencil;
  stencil_mirrored: Stencil;
  transpose(from: number, from_pitch: number, width: number, height: number): void;
}

function kernel_load(): Kernel | null {
  try {
    const module = new WebAssembly.Module(base64_decode(base64));
    return new WebAssembly.Instance(module, { js: { memory: memory as WebAssembly.Memory } }).exports as never;
  } catch {
    return null;
  }
}

/** Null where the browser has no SIMD or the page's policy refuses WebAssembly. */
export const kernel = /* @__PURE__ */ kernel_load();
