import { crc32 } from 'node:zlib';
import { zlibSync } from 'fflate';
import { Reader } from '../assets/reader.ts';
import type { Indexed } from './indexed.ts';
import { pngjs } from './packages.ts';
import { type ImageFormat, type Picture, type PictureSize, pixels_from_bytes, size_check } from './picture.ts';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const INDEXED = 3;

/** The channels and the bit depths of each colour type. */
const COLOR_TYPES: Record<number, [channels: number, depths: number[]]> = {
  0: [1, [1, 2, 4, 8, 16]],
  2: [3, [8, 16]],
  3: [1, [1, 2, 4, 8]],
  4: [2, [8, 16]],
  6: [4, [8, 16]],
};

/** The first column and row of each pass of an interlaced image, and its steps across and down. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

function chunk_read(reader: Reader): { type: string; data: Buffer } {
  const body = reader.take(reader.u32() + 4);
  const type = body.toString('latin1', 0, 4);
  // Viewers overlook a bad checksum on a chunk that the picture does not need.
  if (reader.u32() !== crc32(body) && /^(IHDR|PLTE|IDAT|tRNS)$/.test(type)) {
    throw reader.damaged(`the checksum of its ${type} chunk is wrong`);
  }
  return { type, data: body.subarray(4) };
}

function header_read(reader: Reader): { size: PictureSize; header: Buffer } {
  if (!reader.take(8).equals(SIGNATURE)) throw reader.damaged('its signature is wrong, as after being copied as text');
  const { type, data: header } = chunk_read(reader);
  if (type === 'CgBI') throw reader.damaged('Xcode has rewritten it in a form that only iOS reads');
  if (type !== 'IHDR' || header.length !== 13) throw reader.damaged('it has no header');
  return { size: size_check(reader.label, header.readUInt32BE(0), header.readUInt32BE(4)), header };
}

function chunk_write(type: string, data: Uint8Array): Uint8Array[] {
  const front = Buffer.from(`....${type}`);
  front.writeUInt32BE(data.length);
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(crc32(Buffer.concat([front.subarray(4), data])));
  return [front, data, checksum];
}

// pngjs inflates without a bound, pads short data, and refuses slips that every viewer forgives.
// So the file is checked here, and pngjs gets a tidy copy of the chunks that matter.
function decode(bytes: Uint8Array, label: string): Picture {
  const reader = new Reader(bytes, label, true);
  const { size, header } = header_read(reader);
  const [depth, color_type, , , interlaced] = header.subarray(8);
  const [channels, depths] = COLOR_TYPES[color_type] ?? [0, []];
  if (!depths.includes(depth)) throw reader.damaged(`no PNG has colour type ${color_type} with ${depth} bits`);

  const parts: Buffer[] = [];
  let palette: Buffer | undefined;
  let transparency: Buffer | undefined;
  let animated = false;
  while (reader.left) {
    const { type, data } = chunk_read(reader);
    if (type === 'IEND') break;
    if (type === 'IDAT') parts.push(data);
    else if (type === 'PLTE') palette = data;
    else if (type === 'tRNS') transparency = data;
    else if (type === 'acTL') animated = true;
  }
  if (!parts.length) throw reader.damaged('it has no pixels');
  if (color_type === INDEXED && !palette) throw reader.damaged('it has no palette');

  let raw_size = 0;
  for (const [x, y, across, down] of interlaced ? PASSES : [[0, 0, 1, 1]]) {
    const row = Math.ceil((Math.ceil((size.width - x) / across) * channels * depth) / 8);
    if (row > 0) raw_size += (row + 1) * Math.ceil((size.height - y) / down);
  }
  const stream = Buffer.concat(parts);
  reader.inflate(stream, raw_size);

  const tidy = [SIGNATURE, ...chunk_write('IHDR', header)];
  if (color_type === INDEXED && palette) tidy.push(...chunk_write('PLTE', Buffer.concat([palette], 768)));
  if (transparency && (color_type === INDEXED || transparency.length === channels * 2)) {
    tidy.push(...chunk_write('tRNS', transparency.subarray(0, 256)));
  }
  tidy.push(...chunk_write('IDAT', stream), ...chunk_write('IEND', Buffer.alloc(0)));
  const warning = animated
    ? 'only its first frame is packed. Save an animation as an Aseprite file or a GIF.'
    : undefined;
  const { PNG } = pngjs();
  try {
    return { ...size, pixels: pixels_from_bytes(PNG.sync.read(Buffer.concat(tidy)).data), warning };
  } catch {
    throw reader.damaged('its pixels cannot be decoded');
  }
}

export const png: ImageFormat = {
  matches: (head) => /^\x89PNG/.test(head) || /^.{8,12}IHDR\0/s.test(head),
  measure: (bytes, label) => header_read(new Reader(bytes, label, true)).size,
  decode,
};

/** Writes a square indexed PNG. Not with pngjs, which has no indexed form, and whose bytes vary with Node's zlib. */
export function png_write(side: number, { colors, indices }: Indexed): Uint8Array {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, INDEXED, 0, 0, 0]);
  header.writeUInt32BE(side, 0);
  header.writeUInt32BE(side, 4);
  const rows = new Uint8Array((side + 1) * side);
  for (let y = 0; y < side; y++) rows.set(indices.subarray(y * side, (y + 1) * side), y * (side + 1) + 1);
  return Buffer.concat([
    SIGNATURE,
    ...chunk_write('IHDR', header),
    ...chunk_write('PLTE', Uint8Array.from([0, ...colors].flatMap((color) => [color >> 16, color >> 8, color]))),
    ...chunk_write('tRNS', new Uint8Array(1)),
    ...chunk_write('IDAT', zlibSync(rows, { level: 9 })),
    ...chunk_write('IEND', new Uint8Array(0)),
  ]);
}
