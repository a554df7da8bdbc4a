import { step_hook_add } from '../core.ts';
import { type Canvas, canvas, canvas_copy, canvas_create, canvas_equals } from './canvas.ts';
import { sorted_order } from './sort.ts';

/** Draws a pushed item: its `object`, and its numbers from `numbers[at]` on. */
export type DrawItem<Subject> = (numbers: Float64Array, at: number, object: Subject) => void;

// Items are columns that only grow and are reused, so a frame like the last one allocates nothing.
let depths = /* @__PURE__ */ new Float64Array(0);
let depth_words = /* @__PURE__ */ new Int32Array(0);
const draws: DrawItem<never>[] = [];
const objects: unknown[] = [];
const starts: number[] = [];
const item_states: (Canvas | null)[] = [];
let count = 0;

/** The numbers of all items. `drawlist_push` may replace it, so read it after that call. */
export let pushed = /* @__PURE__ */ new Float64Array(0);
let pushed_count = 0;

/** Snapshots of the canvas. Items pushed one after another under the same state share one. */
const states: Canvas[] = [];
let state_count = 0;
const outer_state = /* @__PURE__ */ canvas_create();
let flushing = false;

function grown(array: Float64Array, size: number): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(size * 2 + 256);
  larger.set(array);
  return larger;
}

function make_room(number_count: number): void {
  if (flushing) throw new Error('The draw list is being drawn: call *_draw here, not *_draw_push.');
  step_hook_add(drawlist_flush);
  if (count === depths.length) {
    depths = grown(depths, count);
    depth_words = new Int32Array(depths.buffer);
    while (objects.length < depths.length) {
      objects.push(null);
      item_states.push(null);
    }
  }
  if (pushed_count + number_count > pushed.length) pushed = grown(pushed, pushed_count + number_count);
}

function state_snapshot(): void {
  if (state_count === states.length) states.push(canvas_create());
  canvas_copy(states[state_count++], canvas);
}

/**
 * Adds an item that is drawn after `step()`, and does not depend on the canvas.
 * @returns where in `pushed` the caller writes the item's `number_count` numbers.
 */
export function drawlist_push_stateless(z: number, draw: DrawItem<never>, number_count: number): number {
  const at = pushed_count;
  if (count === depths.length || at + number_count > pushed.length || flushing) make_room(number_count);
  // -0, NaN and a forgotten z all sort as 0.
  depths[count] = z || 0;
  draws[count] = draw;
  starts[count++] = at;
  pushed_count = at + number_count;
  return at;
}

/** The same for an item that is drawn with `object`, under the canvas state of this moment. */
export function drawlist_push<Subject>(
  z: number,
  draw: DrawItem<Subject>,
  object: Subject,
  number_count: number,
): number {
  const at = drawlist_push_stateless(z, draw, number_count);
  if (state_count === 0 || !canvas_equals(canvas, states[state_count - 1])) state_snapshot();
  objects[count - 1] = object;
  item_states[count - 1] = states[state_count - 1];
  return at;
}

function drawlist_flush(): void {
  if (count === 0) return;
  const order = sorted_order(depths, depth_words, count);
  let state: Canvas | null = null;
  canvas_copy(outer_state, canvas);
  flushing = true;
  try {
    for (let i = 0; i < count; i++) {
      const item = order[i];
      const wanted = item_states[item];
      if (wanted && wanted !== state) {
        canvas_copy(canvas, wanted);
        state = wanted;
      }
      const draw = draws[item];
      draw(pushed, starts[item], objects[item] as never);
      // A cart's callback may have changed the canvas.
      if (draw === draw_callback) state = null;
    }
  } finally {
    canvas_copy(canvas, outer_state);
    objects.fill(null, 0, count);
    item_states.fill(null, 0, count);
    count = pushed_count = state_count = 0;
    flushing = false;
  }
}

const draw_callback: DrawItem<() => void> = (_numbers, _at, callback) => callback();

/**
 * Runs `callback` at depth `z` of the draw list, under the canvas state of this moment.
 * It may use any `*_draw` function; what it changes on the canvas ends with it.
 * @example callback_draw_push(draw_hero, hero.box.max_y);
 */
export function callback_draw_push(callback: () => void, z: number): void {
  drawlist_push(z, draw_callback, callback, 0);
}
