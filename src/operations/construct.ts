import { segmentsOf } from '../accessor/path-cache.js';
import type { ClassAt, ConstructorArgumentsOf, InstanceOf } from '../path/construct-types.js';
import type { CheckedPath } from '../path/path-value.js';
import type { PathInput } from '../path/segment.js';
import { requirePath } from '../resolver/require.js';
import { stepError, typeName } from '../resolver/step-error.js';

/**
 * Makes an instance of the class at a path, as `new` does.
 *
 * @example
 * construct({ shapes: { Circle, Square } }, 'shapes.Circle', 2); // new Circle(2)
 *
 * @throws {PathError} `missing` or `not-callable`. What the constructor throws passes through.
 * @see `docs/paths.md`
 */
export function construct<T, const P extends PathInput, A extends ConstructorArgumentsOf<ClassAt<T, P>>>(
  target: T,
  path: CheckedPath<T, P>,
  ...args: A
): InstanceOf<ClassAt<T, P>, A>;
export function construct(target: unknown, path: PathInput, ...args: unknown[]): unknown {
  const segments = segmentsOf(path);
  const Class = requirePath(target, segments, 'construct');
  try {
    return new (Class as new (...args: unknown[]) => unknown)(...args);
  } catch (error) {
    if (isConstructor(Class)) throw error;
    const remedy = typeof Class === 'function' ? 'Call it with invoke.' : 'Read it with get.';
    throw stepError(
      'not-callable',
      'construct',
      segments,
      segments.length,
      `is ${typeName(Class)}, not a class. ${remedy}`,
    );
  }
}

/** Asks the language, and runs none of the function's code. */
function isConstructor(value: unknown): boolean {
  try {
    Reflect.construct(Object, [], value as new () => object);
    return true;
  } catch {
    return false;
  }
}
