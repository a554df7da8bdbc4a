import { KEY_BACKSPACE, KEY_DOWN, KEY_SPACE } from '../input/key_codes.ts';
import type { Listen } from './dom.ts';
import type { InputQueue } from './input_queue.ts';

/** `KeyboardEvent.code` names, in runs of consecutive key codes from the number given. */
const NAMED_KEYS: Record<number, string> = {
  8: 'Backspace Tab',
  13: 'Enter',
  27: 'Escape',
  32: 'Space PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown',
  45: 'Insert Delete',
  160: 'ShiftLeft ShiftRight ControlLeft ControlRight AltLeft AltRight',
  186: 'Semicolon Equal Comma Minus Period Slash Backquote',
  219: 'BracketLeft Backslash BracketRight Quote',
};

/** The `KEY_*` of a physical key, or 0. */
export function key_from_code(code: string): number {
  const [, family, last] = /^(Key|Digit|Numpad|F)(\w\d?)$/.exec(code) ?? [];
  if (family) return family === 'F' ? 111 + Number(last) : family === 'Numpad' ? 96 + Number(last) : last.charCodeAt(0);
  for (const [first, names] of Object.entries(NAMED_KEYS)) {
    const place = names.split(' ').indexOf(code.replace('NumpadEnter', 'Enter'));
    if (place >= 0) return Number(first) + place;
  }
  return 0;
}

/** `is_taken` says whether the game uses a key, so that the browser should not. */
export function keyboard_attach(
  target: EventTarget,
  queue: InputQueue,
  listen: Listen,
  is_taken: (key: number) => boolean,
): void {
  listen(target, 'keydown', (event) => {
    // macOS sends no keyup while Command is held, so keys pressed with it would stick.
    if (event.metaKey) return queue.release_all();
    const key = key_from_code(event.code);
    // Windows reports AltGr, which types characters, as Control and Alt.
    const typed = [...event.key].length === 1 && (!event.ctrlKey || event.altKey);
    const scrolls = key === KEY_BACKSPACE || (key >= KEY_SPACE && key <= KEY_DOWN);
    const shortcut = event.ctrlKey || event.altKey || /^F(5|11|12)$/.test(event.code);
    if (!shortcut && (typed || scrolls || is_taken(key))) event.preventDefault();
    if (typed) queue.add(event.key);
    // An arrow that went down while the menu had the keys is heard of only through its repeats.
    if (key && (!event.repeat || event.code.startsWith('Arrow'))) queue.key(key, true);
  });
  listen(target, 'keyup', (event) => queue.key(key_from_code(event.code), false));
  listen(target, 'blur', queue.release_all);
}
