import binary from '#kernel';
import { memory } from '../memory.ts';

type Square = (to: number, to_pitch: number, from: number, from_pitch: number) => void;
type Copy = (to: number, to_pitch: number, from: number, from_pitch: number, width: number, height: number) => void;

/** The functions of `source.ts`. */
export interface Kernel {
  copy: Copy;
  copy_styled(...args: [...Parameters<Copy>, style: number]): void;
  copy_8: Square;
  copy_16: Square;
  copy_row(to: number, to_pitch: number, count: number, from_pitch: number, width: number, height: number): void;
}

function kernel_load(): Kernel | null {
  try {
    const module = new WebAssembly.Module(Uint8Array.from(binary, (char) => char.charCodeAt(0)));
    return new WebAssembly.Instance(module, { js: { memory: memory as WebAssembly.Memory } }).exports as never;
  } catch {
    return null;
  }
}

/** Null where the browser has no SIMD or the page's policy refuses WebAssembly. */
export const kernel = /* @__PURE__ */ kernel_load();
