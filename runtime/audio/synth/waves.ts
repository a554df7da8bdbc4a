/** The shape of a sound: `square`, `pulse` and `saw` buzz, `triangle` and `sine` are soft, and `noise` hisses. */
export type SoundWave = 'square' | 'pulse' | 'triangle' | 'saw' | 'noise' | 'sine';

/** In the order of MML's `@0` to `@5`. */
export const WAVES: readonly SoundWave[] = ['square', 'pulse', 'triangle', 'saw', 'noise', 'sine'];

export interface Oscillator {
  /** How far through a cycle it is, from 0 to 1. */
  phase: number;
  /** What each sample adds to `phase`. */
  step: number;
  gain: number;
  /** What each sample adds to `gain`. */
  gain_step: number;
  duty: number;
  /** The state of the noise generator, then of its low-pass and high-pass filters. */
  noise: number;
  smooth: number;
  drift: number;
}

// Each wave has a loop of its own, so that nothing is decided per sample. None has an offset from zero, and their
// heights give them about the same power.
type WaveWriter = (samples: Float32Array, from: number, to: number, oscillator: Oscillator) => void;

/** Rises from -1 to 1 over a cycle. Its drop is spread over two samples (polyBLEP), or high notes would alias. */
function ramp(phase: number, step: number): number {
  const plain = 2 * phase - 1;
  if (phase < step) return plain + (1 - phase / step) * (1 - phase / step);
  if (phase > 1 - step) return plain - (1 - (1 - phase) / step) * (1 - (1 - phase) / step);
  return plain;
}

/** Goes 0, 1, 0, -1 and back to 0 over a cycle. */
function zigzag(phase: number): number {
  return phase < 0.25 ? 4 * phase : phase < 0.75 ? 2 - 4 * phase : 4 * phase - 4;
}

/** The sine of a part of a turn, from 0 to 1, to within 0.0002. */
export function sine(phase: number): number {
  const x = zigzag(phase);
  return x * (1.57063 - x * x * (0.64323 - x * x * 0.0726));
}

const pulse_write: WaveWriter = (samples, from, to, oscillator) => {
  const { step, gain_step, duty } = oscillator;
  let { phase, gain } = oscillator;
  for (let i = from; i < to; i++, gain += gain_step) {
    samples[i] += gain * 0.5 * (ramp(phase < duty ? phase - duty + 1 : phase - duty, step) - ramp(phase, step));
    phase += step;
    if (phase >= 1) phase -= 1;
  }
  oscillator.phase = phase;
};

const saw_write: WaveWriter = (samples, from, to, oscillator) => {
  const { step, gain_step } = oscillator;
  let { phase, gain } = oscillator;
  for (let i = from; i < to; i++, gain += gain_step) {
    samples[i] += gain * 0.75 * ramp(phase, step);
    phase += step;
    if (phase >= 1) phase -= 1;
  }
  oscillator.phase = phase;
};

const triangle_write: WaveWriter = (samples, from, to, oscillator) => {
  const { step, gain_step } = oscillator;
  let { phase, gain } = oscillator;
  for (let i = from; i < to; i++, gain += gain_step) {
    samples[i] += gain * 0.95 * zigzag(phase);
    phase += step;
    if (phase >= 1) phase -= 1;
  }
  oscillator.phase = phase;
};

const sine_write: WaveWriter = (samples, from, to, oscillator) => {
  const { step, gain_step } = oscillator;
  let { phase, gain } = oscillator;
  for (let i = from; i < to; i++, gain += gain_step) {
    samples[i] += gain * 0.8 * sine(phase);
    phase += step;
    if (phase >= 1) phase -= 1;
  }
  oscillator.phase = phase;
};

/** Noise is high or low at random, 16 times a cycle, so it has a pitch: it rumbles at 50 Hz and hisses at 3000. */
const noise_write: WaveWriter = (samples, from, to, oscillator) => {
  const { gain_step } = oscillator;
  const step = Math.min(1, oscillator.step * 16);
  const smoothing = Math.min(1, step * 4);
  let { phase, gain, noise, smooth, drift } = oscillator;
  for (let i = from; i < to; i++, gain += gain_step) {
    smooth += ((noise >> 31) + 0.5 - smooth) * smoothing;
    drift += (smooth - drift) * 0.005;
    samples[i] += gain * (smooth - drift);
    phase += step;
    if (phase < 1) continue;
    phase -= 1;
    noise ^= noise << 13;
    noise ^= noise >>> 17;
    noise ^= noise << 5;
  }
  oscillator.phase = phase;
  oscillator.noise = noise;
  oscillator.smooth = smooth;
  oscillator.drift = drift;
};

export const WAVE_WRITERS: Record<SoundWave, WaveWriter> = {
  square: pulse_write,
  pulse: pulse_write,
  triangle: triangle_write,
  saw: saw_write,
  noise: noise_write,
  sine: sine_write,
};
