import { isFilter, type Pattern, type PatternSegment } from './filter.js';
import { parseFilter } from './parse-filter.js';
import { parse, readBrackets } from './parse-path.js';
import { pathError } from './path-error.js';
import { appendSegment, firstStepText } from './path-text.js';
import { ANY_DEPTH, type PathInput, type Segment } from './segment.js';
import { toPattern } from './to-segments.js';

/** A step such as `[?]` or `[?@>1]` is a key in a path, and so it is in a pattern. It is matched from after its `[`. */
const KEY_IN_BRACKETS = /[^.[\]]*\](?=$|[.[])/y;

/** The segments of a pattern that may hold wildcards, filters and `..`. */
export function toDeepPattern(pattern: PathInput): Pattern {
  if (typeof pattern === 'string') return parse(pattern, readAnyDepth, readFilterOrKey);
  const segments = toPattern(pattern);
  if (segments.some((key, at) => key === ANY_DEPTH && (segments[at + 1] ?? ANY_DEPTH) === ANY_DEPTH))
    throw pathError('syntax', 'parse', patternText(segments), 'a step must follow "..".');
  return segments;
}

function readAnyDepth(text: string, at: number, segments: Segment[]): number {
  // After a step, the first of the two dots has been passed already.
  if (!text.startsWith('..', at - 1)) return at;
  segments.push(ANY_DEPTH);
  return Math.max(at + 1, 2);
}

function readFilterOrKey(text: string, start: number, segments: PatternSegment[]): number {
  KEY_IN_BRACKETS.lastIndex = start;
  if (text[start] !== '?' || KEY_IN_BRACKETS.test(text))
    return readBrackets(text, start, segments as Segment[]);
  const filter = parseFilter(text, start - 1);
  segments.push(filter);
  return start - 1 + filter.text.length;
}

/** The segments of each of several patterns. One given as bare text would otherwise be taken for a list of its letters. */
export function toDeepPatterns(patterns: readonly PathInput[] | string): Pattern[] {
  if (typeof patterns === 'string') return [toDeepPattern(patterns)];
  if (!Array.isArray(patterns)) throw new TypeError('Expected a list of patterns.');
  return patterns.map(toDeepPattern);
}

export function patternText(pattern: Pattern): string {
  return pattern.reduce<string>((text, key, at) => {
    if (isFilter(key)) return text + key.text;
    if (key === ANY_DEPTH) return `${text}..`;
    return pattern[at - 1] === ANY_DEPTH ? text + firstStepText(key) : appendSegment(text, key);
  }, '');
}
