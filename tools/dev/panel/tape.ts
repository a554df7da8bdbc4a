import type { InputEvent } from '../../../runtime/cart/abi.ts';
import type { Recording } from '../../../runtime/replay/session.ts';

/** The keys that are down at the end of `recording`. */
function keys_held({ inputs }: Recording): Set<number> {
  const held = new Set<number>();
  for (const [, ...events] of inputs) {
    for (const event of events) {
      if (typeof event !== 'number') continue;
      if (event > 0) held.add(event);
      else held.delete(-event);
    }
  }
  return held;
}

/** The first events of a player who takes over from `recording`: the game's keys become the ones really held. */
export function takeover_events(
  recording: Recording,
  held: ReadonlySet<number>,
  fresh: readonly InputEvent[],
): InputEvent[] {
  const in_game = keys_held(recording);
  const releases = [...in_game].filter((key) => !held.has(key)).map((key) => -key);
  return [...releases, ...fresh, ...[...held].filter((key) => !in_game.has(key) && !fresh.includes(key))];
}
