/** Decoded sound: samples from -1 to 1. Both sides of a mono sound are one array. */
export interface Audio {
  rate: number;
  left: Float32Array;
  right: Float32Array;
}

interface Format {
  channels: number;
  rate: number;
  sample_bytes: number;
  read: SampleReader;
}

type SampleReader = (view: DataView, at: number) => number;

const PCM = 1;
const FLOAT = 3;
/** Its real encoding starts the identifier at the end of the format chunk. */
const EXTENSIBLE = 0xfffe;

/** By encoding, then by bytes a sample. */
const READERS: Record<number, Record<number, SampleReader | undefined> | undefined> = {
  [PCM]: {
    1: (view, at) => (view.getUint8(at) - 0x80) / 0x80,
    2: (view, at) => view.getInt16(at, true) / 0x8000,
    3: (view, at) => ((view.getInt8(at + 2) << 16) | view.getUint16(at, true)) / 0x80_0000,
    4: (view, at) => view.getInt32(at, true) / 0x8000_0000,
  },
  [FLOAT]: {
    4: (view, at) => view.getFloat32(at, true),
    8: (view, at) => view.getFloat64(at, true),
  },
};

function format_read(chunk: DataView): Format | undefined {
  if (chunk.byteLength < 16) return;
  const tag = chunk.getUint16(0, true);
  const encoding = tag === EXTENSIBLE && chunk.byteLength >= 26 ? chunk.getUint16(24, true) : tag;
  const channels = chunk.getUint16(2, true);
  const rate = chunk.getUint32(4, true);
  const sample_bytes = Math.ceil(chunk.getUint16(14, true) / 8);
  const read = READERS[encoding]?.[sample_bytes];
  if (read && channels > 0 && rate > 0) return { channels, rate, sample_bytes, read };
}

function channel_read(data: DataView, { channels, sample_bytes, read }: Format, channel: number): Float32Array {
  const samples = new Float32Array(Math.floor(data.byteLength / (channels * sample_bytes)));
  for (let i = 0; i < samples.length; i++) {
    samples[i] = read(data, (i * channels + channel) * sample_bytes);
    // One NaN in a float file would silence every other voice of the mix.
    if (!Number.isFinite(samples[i])) samples[i] = 0;
  }
  return samples;
}

/** Decodes the first two channels of a PCM or float WAV file. Anything else, or a broken file, gives undefined. */
export function wav_read(bytes: Uint8Array): Audio | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const tag_at = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
  if (tag_at(0) !== 'RIFF' || tag_at(8) !== 'WAVE') return;
  let format: Format | undefined;
  let data: DataView | undefined;
  for (let at = 12; at + 8 <= bytes.length && !(format && data); ) {
    // A writer that streams cannot go back for the size, and claims more than there is.
    const size = Math.min(view.getUint32(at + 4, true), bytes.length - at - 8);
    const chunk = new DataView(bytes.buffer, bytes.byteOffset + at + 8, size);
    if (tag_at(at) === 'fmt ') format = format_read(chunk);
    if (tag_at(at) === 'data') data = chunk;
    at += 8 + size + (size % 2);
  }
  if (!format || !data) return;
  const left = channel_read(data, format, 0);
  return { rate: format.rate, left, right: format.channels > 1 ? channel_read(data, format, 1) : left };
}
