/**
 * What `defineKind` says of a class. Whatever it leaves out goes by how an instance behaves.
 *
 * @example
 * const definition: KindDefinition<Vector> = { members: () => ['x', 'y'], copy: ({ x, y }) => new Vector(x, y) };
 *
 * @see `docs/values.md`
 */
export interface KindDefinition<T = never> {
  /** One `value`, a `list` of what it iterates over, or an `object` with members. */
  kind?: 'value' | 'list' | 'object' | undefined;
  /** The names that an object lists. */
  members?: ((instance: T) => Iterable<string>) | undefined;
  /** What makes a copy, in place of a `clone()` method. With `'share'`, a copy holds the instance itself. */
  copy?: ((instance: T) => object) | 'share' | undefined;
}

/** Only `defineKind` makes this, so a program that does not call it carries none of its code. */
export interface KindRegistry {
  add(prototype: object, definition: KindDefinition<object>): void;
  find(value: object): KindDefinition<object> | undefined;
}

/** The registry is kept on the global object, so that it holds for both builds. */
export const REGISTRY: unique symbol = /* @__PURE__ */ Symbol.for('callbyname.kinds');

export const host = globalThis as { [REGISTRY]?: KindRegistry };

/** What has been said of a value's class and of the classes above it. */
export function definitionOf(value: object): KindDefinition<object> | undefined {
  return (globalThis as typeof host)[REGISTRY]?.find(value);
}
