import { notAPath, parse, tooLong } from './parse-path.js';
import { pathError } from './path-error.js';
import { pathText } from './path-text.js';
import { MAX_SEGMENTS, type PathInput, type Segment, WILDCARD } from './segment.js';

/** The segments of a path that names one place. */
export function toSegments(path: PathInput): readonly Segment[] {
  const segments = toPattern(path);
  if (segments.includes(WILDCARD)) {
    throw pathError(
      'wildcard',
      'use',
      pathText(segments),
      'a wildcard needs getAll or setAll. The key "*" is ["*"].',
    );
  }
  return segments;
}

/** The segments of a path that may hold wildcards. */
export function toPattern(path: PathInput): readonly Segment[] {
  if (typeof path === 'string') return parse(path);
  return typeof path === 'number' || typeof path === 'symbol' ? [path] : checkedSegments(path);
}

/** Refuses anything but primitives, since an object could turn into one key when checked and another when used. */
export function checkedSegments(path: readonly Segment[]): readonly Segment[] {
  if (!Array.isArray(path)) throw notAPath(path);
  if (path.length > MAX_SEGMENTS) throw tooLong('', MAX_SEGMENTS, 'steps');
  for (let at = 0; at < path.length; at++) {
    const key = path[at];
    if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') {
      throw notAPath(key, pathText(path.slice(0, at)));
    }
  }
  return path;
}
