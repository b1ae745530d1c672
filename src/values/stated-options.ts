/**
 * The options of a function that also serves as a callback, as in `rows.map(flatten)`. In their place it is then given
 * an index, a key or, by a set, the target once more, and none of those states an option.
 */
export function statedOptions<Options extends object>(
  options: Options | number | undefined,
  target: unknown,
): Partial<Options> {
  return typeof options === 'object' && options !== null && options !== target ? options : {};
}
