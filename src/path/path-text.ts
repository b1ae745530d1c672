import { bareSegment, type Segment, WILDCARD } from './segment.js';

/** The text of segments that are known to be valid. A symbol is only described. */
export function pathText(segments: readonly Segment[]): string {
  return segments.reduce<string>(appendSegment, '');
}

/** The text of `path` with one more step. */
export function appendSegment(path: string, segment: Segment): string {
  return path + stepText(segment, path === '');
}

/** The text of one step, with the dot or brackets that join it to the step before. */
export function stepText(segment: Segment, isFirst: boolean): string {
  if (typeof segment !== 'string') {
    const text = segment === WILDCARD ? '*' : String(segment);
    return text.includes('.') ? `["${text}"]` : `[${text}]`;
  }
  if (segment === '' || /[.[\]]/.test(segment) || bareSegment(segment) !== segment) {
    return `["${segment.replace(/["\\]/g, '\\$&')}"]`;
  }
  return isFirst ? segment : `.${segment}`;
}
