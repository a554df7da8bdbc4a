import * as v from 'valibot';
import { REPLAY_FORMAT, REPLAY_VERSION } from '../../runtime/replay/file.ts';
import type { Recording } from '../../runtime/replay/session.ts';
import { FileError } from '../errors.ts';
import { json_parse, text_decode } from '../text.ts';

const whole = v.pipe(v.number(), v.safeInteger());
const count = v.pipe(whole, v.minValue(0));
const event = v.union([whole, v.string(), v.strictTuple([whole, whole]), v.object({ wheel: whole })]);
const json_text = v.pipe(v.string(), v.parseJson(), v.stringifyJson());

const schema = v.object({
  version: v.literal(REPLAY_VERSION),
  seed: count,
  frames: count,
  saved: v.array(v.tuple([v.string(), json_text])),
  inputs: v.array(v.tupleWithRest([count], event)),
  hashes: v.array(v.tuple([count, whole])),
});

/** Reads a replay file, which may come from a stranger's browser. */
export function replay_parse(bytes: Uint8Array, label: string): Recording {
  const json = Object(json_parse(text_decode(bytes, label), label));
  if (json.format !== REPLAY_FORMAT) throw new FileError(label, 'it is not a jamcart replay.');
  if (json.version > REPLAY_VERSION) {
    const versions = `format ${json.version}; this one reads ${REPLAY_VERSION}`;
    throw new FileError(label, `it is from a newer jamcart (${versions}). Update jamcart.`);
  }
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (!result.success) throw new FileError(label, `it is damaged at "${v.getDotPath(result.issues[0])}".`);
  const { version: _, ...recording } = result.output;
  return recording;
}
