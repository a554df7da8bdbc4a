/**
 * Runs in a page before its own script, and makes `globalThis.measured` a promise of its times and its last picture.
 *
 * The engine keeps its own loop, on the browser's own refreshes. Each refresh is dated a sixtieth of a second after
 * the one before, so an engine with a fixed step takes exactly one, however fast or slow it is.
 */
export function stopwatch_install({ width, height, rounds, round_ms, round_frames, settings }) {
  Object.assign(globalThis, settings, { frame_count: 0 });
  const request = requestAnimationFrame;
  const results = [];
  let finish;
  let last_refresh;
  let clock = 0;
  let round;
  globalThis.measured = new Promise((resolve, reject) => {
    finish = resolve;
    setTimeout(reject, 60_000, new Error('The page drew too few frames in a minute.'));
  });

  /** Reading the picture waits for all the drawing that is still queued. */
  function picture_read() {
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    context.fillRect(0, 0, width, height);
    for (const canvas of document.querySelectorAll('canvas')) context.drawImage(canvas, 0, 0);
    return context.getImageData(0, 0, width, height).data;
  }

  function frame_end(script_ms) {
    if (round) {
      round.frames++;
      round.script_ms += script_ms;
      if (round.frames < round_frames || performance.now() - round.start < round_ms) return;
    }
    const pixels = picture_read();
    const now = performance.now();
    if (round) results.push({ whole: (now - round.start) / round.frames, script: round.script_ms / round.frames });
    round = { start: now, frames: 0, script_ms: 0 };
    if (results.length === rounds) finish({ results, frame_count: globalThis.frame_count, pixels });
  }

  globalThis.requestAnimationFrame = (callback) =>
    request((refresh) => {
      if (results.length === rounds) return;
      if (refresh !== last_refresh) clock += 1000 / 60;
      last_refresh = refresh;
      const before = globalThis.frame_count;
      const start = performance.now();
      callback(clock);
      if (globalThis.frame_count > before + 1) throw new Error('The engine took two steps for one picture.');
      if (globalThis.frame_count > before) frame_end(performance.now() - start);
    });
}
