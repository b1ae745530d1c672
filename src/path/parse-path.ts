import { CLOSE, DOT, OPEN } from './char-codes.js';
import { type PathError, pathError } from './path-error.js';
import { bareSegment, MAX_PATH_LENGTH, MAX_SEGMENTS, type Segment, WILDCARD } from './segment.js';

/**
 * Splits path text into segments. A wildcard becomes `Symbol.for('callbyname.wildcard')`.
 *
 * @example
 * parsePath('hosts["a.io"].ports[0]'); // ['hosts', 'a.io', 'ports', 0]
 *
 * @throws {PathError} `syntax`, with the position, or `limit`.
 * @see `docs/paths.md`
 */
export function parsePath(text: string): Segment[] {
  if (typeof text !== 'string') throw notAPath(text);
  return parse(text);
}

/**
 * `readPrefix` may add a segment for what stands before a step, and returns the offset after that.
 * `readBracketed` reads a step in brackets.
 */
export function parse(
  text: string,
  readPrefix?: typeof readBrackets,
  readBracketed = readBrackets,
): Segment[] {
  if (text.length > MAX_PATH_LENGTH) throw tooLong(text, MAX_PATH_LENGTH, 'characters');
  const segments: Segment[] = [];
  if (text === '') return segments;

  for (let at = 0; ; ) {
    if (readPrefix) at = readPrefix(text, at, segments);
    if (at < text.length && text.charCodeAt(at) === OPEN) {
      at = readBracketed(text, at + 1, segments);
    } else {
      const end = endOfBareKey(text, at);
      if (end === at) throw expected(text, at, 'a key');
      segments.push(bareSegment(text.slice(at, end)));
      at = end;
    }
    if (segments.length > MAX_SEGMENTS) throw tooLong(text, MAX_SEGMENTS, 'steps');
    if (at === text.length) return segments;
    const next = text.charCodeAt(at);
    if (next === DOT) at++;
    else if (next !== OPEN) throw expected(text, at, '"." or "["');
  }
}

function endOfBareKey(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === DOT || code === OPEN || code === CLOSE) break;
  }
  return at;
}

/** Adds the segment that starts after a `[`, and returns the offset after its `]`. */
export function readBrackets(text: string, start: number, segments: Segment[]): number {
  const mark = text[start];
  let at = start;
  if (mark === '"' || mark === "'") {
    let key = '';
    for (at++; text[at] !== mark; at++) {
      if (at >= text.length) throw expected(text, at, `a closing ${mark}`);
      if (text[at] === '\\' && (text[at + 1] === mark || text[at + 1] === '\\')) at++;
      key += text[at];
    }
    segments.push(key);
    at++;
  } else {
    at = endOfBareKey(text, start);
    segments.push(at === start ? WILDCARD : bareSegment(text.slice(start, at)));
  }
  if (text[at] !== ']')
    throw expected(text, at, '"]"', mark === '?' ? 'A filter needs getAll or setAll. ' : '');
  return at + 1;
}

function expected(text: string, at: number, what: string, advice = ''): PathError {
  const reason = `expected ${what} at position ${at}. ${advice}Quote a key that holds ".", "[" or "]": ["a.b"].`;
  return pathError('syntax', 'parse', text, reason, at);
}

export function tooLong(text: string, limit: number, unit: string): PathError {
  return pathError('limit', 'parse', text, `a path has at most ${limit} ${unit}.`);
}

export function notAPath(value: unknown, path = ''): PathError {
  const found = value === null ? 'null' : typeof value;
  return pathError('syntax', 'parse', path, `found ${found}. Pass text, or an array of keys.`);
}
