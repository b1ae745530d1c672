import { isDate, tagOf } from '../../values/built-ins.js';

/**
 * What an entry converts to.
 *
 * - `zoned-text`: ISO text with a zone, in a control of dates or times
 * - `as-given`: a file, or the object that a custom element holds
 * - `object`: a decimal, a URL or the like, which no text may replace
 */
export type MemberKind =
  'text' | 'number' | 'bigint' | 'boolean' | 'date' | 'zoned-text' | 'as-given' | 'object';

export interface MemberType {
  /** Of the items, if it is a list. */
  readonly kind: MemberKind;
  readonly list: 'array' | 'set' | undefined;
  /** What a blank becomes, unless the kind is text. */
  readonly blank: null | undefined;
}

/** The type that a value tells by itself. One that tells none, such as `null`, takes text. */
export function heldTypeOf(value: unknown): MemberType {
  return { kind: kindOfSample(sampleOf(value)), list: listTypeOf(value), blank: null };
}

/** The value, or the first item of a list that is something. */
export function sampleOf(value: unknown): unknown {
  if (!listTypeOf(value)) return value ?? undefined;
  for (const item of value as Iterable<unknown>) if (item != null) return item;
  return undefined;
}

/** The tag also knows the sets of stores, which are no instances of `Set`. */
export function listTypeOf(value: unknown): MemberType['list'] {
  if (Array.isArray(value)) return 'array';
  return typeof value === 'object' && value !== null && tagOf(value) === 'Set' ? 'set' : undefined;
}

export function kindOfSample(sample: unknown): MemberKind {
  const type = typeof sample;
  if (type === 'number' || type === 'bigint' || type === 'boolean') return type;
  if (type === 'string' || type === 'undefined') return 'text';
  return isDate(sample) ? 'date' : 'object';
}
