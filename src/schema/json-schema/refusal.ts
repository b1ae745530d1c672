/** The most schemas that one call reads, and the most values in their `enum`, `const` and `default` together. */
export const MAX_SCHEMAS = 100_000;
export const MAX_VALUES = 1_000_000;
/** How deep schemas or values may be written in one another, and how many schemas in a row may look at one value. */
export const MAX_NESTING = 100;

export function pointerTo(parent: string, ...keys: readonly (string | number)[]): string {
  return [parent, ...keys.map((key) => String(key).replaceAll('~', '~0').replaceAll('/', '~1'))].join('/');
}

export function refusal(pointer: string, keyword: string | undefined, reason: string): TypeError {
  if (keyword === undefined) return new TypeError(`Cannot read the JSON Schema at ${pointer}: ${reason}`);
  return new TypeError(`Cannot read "${keyword}" at ${pointerTo(pointer, keyword)}: ${reason}`);
}
