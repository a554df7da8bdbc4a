// Measurements of sound. Times are in seconds.

export const RATE = 44100;

export const part = (samples, from, to) => samples.subarray(Math.round(from * RATE), Math.round(to * RATE));
export const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
export const mean = (samples) => samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
export const rms = (samples) => Math.sqrt(mean(samples.map((sample) => sample * sample)));

/** The largest step between neighbours. In a soft wave, a large one is a click. */
export const steepest = (samples) => peak(samples.subarray(1).map((sample, i) => sample - samples[i]));

/** The frequency in Hz, from the times at which the samples rise through zero. */
export function pitch(samples, from = 0, to = Infinity) {
  const window = part(samples, from, to);
  const rises = [];
  for (let i = 1; i < window.length; i++) {
    if (window[i - 1] < 0 && window[i] >= 0) rises.push(i - window[i] / (window[i] - window[i - 1]));
  }
  return ((rises.length - 1) * RATE) / (rises.at(-1) - rises[0]);
}

/** How far the pitch is above 440 Hz. */
export const semitones = (samples, from, to) => 12 * Math.log2(pitch(samples, from, to) / 440);

/** The amplitude of one frequency, through a Hann window. */
export function strength(samples, frequency) {
  let [real, imaginary] = [0, 0];
  samples.forEach((sample, i) => {
    const windowed = sample * (1 - Math.cos((2 * Math.PI * i) / samples.length));
    real += windowed * Math.cos((2 * Math.PI * frequency * i) / RATE);
    imaginary += windowed * Math.sin((2 * Math.PI * frequency * i) / RATE);
  });
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}
