/**
 * One step of a path: a key, an index or a symbol.
 *
 * @example
 * const segments: Segment[] = parsePath('lines[0].sku');
 *
 * @see `docs/paths.md`
 */
export type Segment = string | number | symbol;

/**
 * A path as text (`'a.b[2]'`), as segments (`['a', 'b', 2]`), or as one number or symbol.
 *
 * @example
 * const paths: PathInput[] = ['lines[0].sku', ['lines', 0, 'sku']];
 *
 * @see `docs/paths.md`
 */
export type PathInput = Segment | readonly Segment[];

/** A path that has been parsed. */
export type Segments = readonly Segment[];

export const MAX_PATH_LENGTH = 65_536;
export const MAX_SEGMENTS = 1000;
export const MAX_ARRAY_GROWTH = 10_000;
const MAX_ARRAY_INDEX = 2 ** 32 - 2;

/** The segment that `*`, `[*]` and `[]` parse to. It is a symbol so that no key can be mistaken for it. */
export const WILDCARD: symbol = /* @__PURE__ */ Symbol.for('callbyname.wildcard');

/** The segment that `..` parses to in a pattern. */
export const ANY_DEPTH: symbol = /* @__PURE__ */ Symbol.for('callbyname.anyDepth');

/** What a key written without quotes means: an index, the wildcard, or itself. */
export function bareSegment(text: string): Segment {
  // Letters sort after '9', and nearly every key starts with one.
  if (text.charCodeAt(0) > 57) return text;
  if (text === '*') return WILDCARD;
  const number = Number(text);
  return Number.isInteger(number) && Math.abs(number) <= MAX_ARRAY_INDEX && `${number}` === text
    ? number
    : text;
}

/** Whether the text is the way JavaScript spells some number. */
export function isNumberText(key: Segment): boolean {
  return typeof key === 'string' && `${Number(key)}` === key;
}
