import { bareSegment, type Segment, WILDCARD } from './segment.js';

/** The text of segments that are known to be valid. A symbol is only described. */
export function pathText(segments: readonly Segment[]): string {
  return segments.reduce<string>(appendSegment, '');
}

/** The text of `path` with one more step. */
export function appendSegment(path: string, segment: Segment): string {
  return path + (path === '' ? firstStepText(segment) : stepText(segment));
}

/** The text of one step, with the dot or brackets that join it to the step before. */
export function stepText(segment: Segment): string {
  const text = firstStepText(segment);
  return text === segment ? `.${text}` : text;
}

/** The text of a path of one step. */
export function firstStepText(segment: Segment): string {
  if (typeof segment !== 'string') {
    const text = segment === WILDCARD ? '*' : String(segment);
    return text.includes('.') ? `["${text}"]` : `[${text}]`;
  }
  const needsQuotes = segment === '' || /[.[\]]/.test(segment) || bareSegment(segment) !== segment;
  return needsQuotes ? `["${segment.replace(/["\\]/g, '\\$&')}"]` : segment;
}
