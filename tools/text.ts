import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { FileError } from './errors.ts';

/** The most levels that JSON values, XML elements or Tiled groups may nest. */
export const NESTING_LIMIT = 64;

function encoding_of([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes UTF-8 or UTF-16, with or without a byte order mark. */
export function text_decode(bytes: Uint8Array, label: string): string {
  const encoding = encoding_of(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const before = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)[0];
    throw new FileError(label, `line ${before.split('\n').length} is not valid Unicode. Save the file as UTF-8.`);
  }
}

function nesting_check(text: string, label: string): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') for (at++; at < text.length && text[at] !== '"'; at++) at += Number(text[at] === '\\');
    else if (char === ']' || char === '}') depth--;
    // A Tiled group takes two levels of JSON, and what is in the last group takes a few more.
    else if ((char === '[' || char === '{') && ++depth > NESTING_LIMIT * 2 + 16) {
      throw new FileError(label, `it nests deeper than the limit of ${NESTING_LIMIT} levels.`);
    }
  }
}

/** Parses JSON, allowing comments and trailing commas. A mistake is reported with its line and column. */
export function json_parse(text: string, label: string): unknown {
  nesting_check(text, label);
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    if (tree && !errors.length) return getNodeValue(tree);
    const lines = text.slice(0, errors[0].offset).split('\n');
    const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
    throw new FileError(label, `it is not valid JSON: ${cause.toLowerCase()} at ${place}.`);
  }
}
