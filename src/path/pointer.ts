import { notAPath, tooLong } from './parse-path.js';
import { PathError, pathError } from './path-error.js';
import { pathText } from './path-text.js';
import { bareSegment, MAX_PATH_LENGTH, MAX_SEGMENTS, type PathInput } from './segment.js';
import { toSegments } from './to-segments.js';

const BAD_ESCAPE = /~(?![01])/;

/**
 * Splits a JSON Pointer (RFC 6901) into the steps that every function takes. It may be in a URI's form, as `$ref` has it.
 *
 * @example
 * get(order, parsePointer('/lines/0/sku')); // the steps are ['lines', 0, 'sku']
 *
 * @throws {PathError} `syntax`, with the position, or `limit`.
 * @see `docs/json-patch.md`
 */
export function parsePointer(pointer: string): (string | number)[] {
  if (typeof pointer !== 'string') throw notAPath(pointer);
  if (pointer.length > MAX_PATH_LENGTH) throw tooLong(pointer, MAX_PATH_LENGTH, 'characters');
  const offset = pointer.startsWith('#') ? 1 : 0;
  const text = offset ? decodedFragment(pointer) : pointer;
  if (text !== '' && !text.startsWith('/'))
    throw malformed(pointer, offset, 'a JSON Pointer is empty, or begins with "/".');
  if (BAD_ESCAPE.test(text))
    throw malformed(
      pointer,
      Math.max(pointer.search(BAD_ESCAPE), 0),
      'write "~" as "~0", and "/" in a key as "~1".',
    );
  const tokens = text.split('/').slice(1);
  if (tokens.length > MAX_SEGMENTS) throw tooLong(pointer, MAX_SEGMENTS, 'steps');
  return tokens.map(stepOfToken);
}

/**
 * Writes a path as a JSON Pointer (RFC 6901).
 *
 * @example
 * formatPointer('lines[0].sku'); // '/lines/0/sku'
 *
 * @throws {PathError} `wildcard`; `syntax` for a symbol or an index from the end, which a pointer cannot hold.
 * @see `docs/json-patch.md`
 */
export function formatPointer(path: PathInput): string {
  const segments = toSegments(path);
  let pointer = '';
  for (const key of segments) {
    if (typeof key === 'symbol' || (Number.isInteger(key) && (key as number) < 0)) {
      const reason = 'a JSON Pointer cannot hold a symbol, nor count from the end. The key "-1" is ["-1"].';
      throw pathError('syntax', 'format', pathText(segments), reason);
    }
    pointer += `/${typeof key === 'string' ? tokenOf(key) : key}`;
  }
  return pointer;
}

function tokenOf(key: string): string {
  return key.includes('~') || key.includes('/') ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key;
}

/** Only digits are an index. In a pointer, `*` and `-1` are keys like any other. */
export function stepOfToken(token: string): string | number {
  const step = bareSegment(token);
  if (typeof step === 'number' && step >= 0) return step;
  return token.includes('~') ? token.replaceAll('~1', '/').replaceAll('~0', '~') : token;
}

function decodedFragment(pointer: string): string {
  try {
    return decodeURIComponent(pointer.slice(1));
  } catch {
    throw malformed(pointer, pointer.indexOf('%'), 'after "#", write "%" as "%25".');
  }
}

function malformed(pointer: string, position: number, reason: string): PathError {
  return pathError('syntax', 'parse', pointer, reason, position);
}
