import { pathError } from './path-error.js';
import { pathText } from './path-text.js';
import { type Segment, WILDCARD } from './segment.js';
import { checkedSegments } from './to-segments.js';

/**
 * Writes segments as the text that `parsePath` reads back.
 *
 * @example
 * formatPath(['hosts', 'a.io', 'ports', 0]); // 'hosts["a.io"].ports[0]'
 *
 * @throws {PathError} `syntax` for a symbol, which text cannot hold.
 * @see `docs/paths.md`
 */
export function formatPath(segments: readonly Segment[]): string {
  const text = pathText(checkedSegments(segments));
  if (segments.some((segment) => typeof segment === 'symbol' && segment !== WILDCARD)) {
    throw pathError('syntax', 'format', text, 'text cannot hold a symbol. Keep this path as an array.');
  }
  return text;
}
