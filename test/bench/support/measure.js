import v8 from 'node:v8';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The milliseconds that one call of `work` takes. */
export function time_of(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * The best milliseconds for a call of each job, timed `calls` at a time for `duration` milliseconds in all.
 * The jobs take turns, so that a busy moment falls on all alike.
 */
export function best_times(jobs, duration, calls = 1) {
  const best = jobs.map(() => Infinity);
  const end = performance.now() + duration;
  do {
    jobs.forEach((job, n) => {
      const time = time_of(() => {
        for (let i = 0; i < calls; i++) job();
      });
      best[n] = Math.min(best[n], time / calls);
    });
  } while (performance.now() < end);
  return best;
}

const young_bytes = () => v8.getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_used_size;

function young_growth(work) {
  globalThis.gc({ type: 'minor' });
  const before = young_bytes();
  work();
  return young_bytes() - before;
}

/** The bytes that a call of `work` allocates, less what the measuring does. It must be too few to start a collection. */
export function bytes_allocated(work) {
  const typical = (measured) => median(Array.from({ length: 5 }, () => young_growth(measured)));
  return Math.max(typical(work) - typical(() => {}), 0);
}
