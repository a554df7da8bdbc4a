// The SIMD kernel, in WebAssembly text. Only the build runs this file. Engines do not inline WebAssembly
// calls, so the functions below serve as macros: each variant is written once and assembled without branches.
import { SCRATCH, SCRATCH_SIDE } from '../memory.ts';

interface Variant {
  /** Reads each row backwards, from `$from` down. */
  mirrored: boolean;
  /** Draws `$ink` in place of the source's colours. */
  stencil: boolean;
}

const times = (count: number, code: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => code(i)).join('\n');
const get = (name: string): string => `(local.get $${name})`;
const int = (value: number): string => `(i32.const ${value})`;
const add = (name: string, amount: string): string => `(local.set $${name} (i32.add ${get(name)} ${amount}))`;
const lanes = (lane: (i: number) => number): string => Array.from({ length: 16 }, (_, i) => lane(i)).join(' ');

/** Draws `size` (8 or 16) pixels from `$read` at `$write`. With `partial`, only the lanes set in `$keep`. */
function blend({ mirrored, stencil }: Variant, size: 8 | 16, partial: boolean, offset = 0): string {
  const load = size === 8 ? 'v128.load64_zero' : 'v128.load';
  let source = `(${load} offset=${offset} ${get('read')})`;
  if (mirrored) {
    const reversed = lanes((i) => (i < size ? size - 1 - i : i));
    source = `(i8x16.shuffle ${reversed} (local.tee $pixels ${source}) ${get('pixels')})`;
  }
  if (partial) source = `(v128.and ${source} ${get('keep')})`;
  const under = `(${load} offset=${offset} ${get('write')})`;
  const transparent = `(i8x16.eq ${get('pixels')} ${get('zero')})`;
  const result = stencil
    ? `(v128.bitselect ${under} ${get('inks')} ${transparent})`
    : `(v128.or ${get('pixels')} (v128.and ${under} ${transparent}))`;
  const store = size === 8 ? `v128.store64_lane offset=${offset} 0` : `v128.store offset=${offset}`;
  return `(local.set $pixels ${source}) (${store} ${get('write')} ${result})`;
}

const next_row = `${add('read', get('from_pitch'))} ${add('write', get('to_pitch'))}`;

/** Points `$read` and `$write` at the top of a column `size` pixels wide. */
const column_start = ({ mirrored }: Variant, size: number): string => `
  (local.set $read (i32.sub ${get('from')} ${int(mirrored ? size - 1 : 0)}))
  (local.set $write ${get('to')})`;

/** Runs `row` for each of `$height` rows. */
const each_row = (row: string): string => `
  (local.set $rows ${get('height')})
  (loop $row ${row} ${next_row}
    (br_if $row (local.tee $rows (i32.sub ${get('rows')} ${int(1)}))))`;

/** Draws a `size` x `size` sprite with no loop, and returns. */
const square = (variant: Variant, size: 8 | 16): string => `
  (if (i32.and (i32.eq ${get('width')} ${int(size)}) (i32.eq ${get('height')} ${int(size)})) (then
    ${column_start(variant, size)}
    ${times(size, () => `${blend(variant, size, false)} ${next_row}`)}
    (return)))`;

/** Draws any size in columns of 16 pixels, and the last column with its spare lanes transparent. */
const blitter = (name: string, variant: Variant): string => `
  (func (export "${name}")
    (param $to i32) (param $to_pitch i32) (param $from i32) (param $from_pitch i32)
    (param $width i32) (param $height i32) ${variant.stencil ? '(param $ink i32)' : ''}
    (local $read i32) (local $write i32) (local $rows i32)
    (local $pixels v128) (local $keep v128) (local $inks v128) (local $zero v128)
    ${variant.stencil ? `(local.set $inks (i8x16.splat ${get('ink')}))` : ''}
    ${square(variant, 8)}
    ${square(variant, 16)}
    (loop $column
      (if (i32.ge_s ${get('width')} ${int(16)}) (then
        ${column_start(variant, 16)}
        ${each_row(blend(variant, 16, false))}
        ${add('to', int(16))} ${add('from', int(variant.mirrored ? -16 : 16))} ${add('width', int(-16))}
        (br $column))))
    (if ${get('width')} (then
      (local.set $keep (i8x16.lt_s (v128.const i8x16 ${lanes((i) => i)}) (i8x16.splat ${get('width')})))
      ${column_start(variant, 16)}
      ${each_row(blend(variant, 16, true))})))`;

/** Takes turns between the bytes of the low (`half` 0) or high (`half` 1) halves of two vectors. */
const interleave = (a: string, b: string, half: number): string =>
  `(i8x16.shuffle ${lanes((i) => half * 8 + (i >> 1) + (i & 1) * 16)} ${a} ${b})`;

/** One round of a transposition: from vectors `$<from>0` to `$<from>7` into `$<to>0` to `$<to>7`. */
const transpose_round = (from: string, to: string): string =>
  times(8, (i) => `(local.set $${to}${i} ${interleave(get(from + (i >> 1)), get(from + ((i >> 1) + 4)), i & 1)})`);

const source_row = (row: number): string =>
  `(v128.load64_zero (i32.add ${get('read')} (i32.mul ${get('from_pitch')} ${int(row)})))`;

/** Turns `$width` rows of `$height` pixels into `$height` rows of `$width` in the scratch space, 16 x 8 at a time. */
const transpose = `
  (func (export "transpose") (param $from i32) (param $from_pitch i32) (param $width i32) (param $height i32)
    (local $x i32) (local $y i32) (local $read i32) (local $write i32)
    ${times(8, (i) => `(local $a${i} v128) (local $b${i} v128)`)}
    (loop $rows
      (local.set $x ${int(0)})
      (loop $columns
        (local.set $read (i32.add (i32.add ${get('from')} ${get('y')}) (i32.mul ${get('x')} ${get('from_pitch')})))
        (local.set $write (i32.add ${get('x')} (i32.mul ${get('y')} ${int(SCRATCH_SIDE)})))
        ${times(8, (i) => `(local.set $a${i} ${interleave(source_row(i), source_row(i + 8), 0)})`)}
        ${transpose_round('a', 'b')} ${transpose_round('b', 'a')} ${transpose_round('a', 'b')}
        ${times(8, (i) => `(v128.store offset=${SCRATCH + i * SCRATCH_SIDE} ${get('write')} ${get(`b${i}`)})`)}
        ${add('x', int(16))}
        (br_if $columns (i32.lt_s ${get('x')} ${get('width')})))
      ${add('y', int(8))}
      (br_if $rows (i32.lt_s ${get('y')} ${get('height')}))))`;

export const KERNEL_WAT = `(module
  (import "js" "memory" (memory 1))
  ${blitter('copy', { mirrored: false, stencil: false })}
  ${blitter('copy_mirrored', { mirrored: true, stencil: false })}
  ${blitter('stencil', { mirrored: false, stencil: true })}
  ${blitter('stencil_mirrored', { mirrored: true, stencil: true })}
  ${transpose})`;
