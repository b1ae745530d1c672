import { formatPath } from './format-path.js';
import { type PathError, pathError } from './path-error.js';
import { pathText } from './path-text.js';
import { bareSegment, type Segment } from './segment.js';

/** A function that does nothing but follow members, such as `(o) => o.lines[0].sku`. */
export type Selector<T, V = unknown> = (target: T) => V;

/**
 * The path that a selector follows, so that a rename in the editor renames the path too.
 *
 * @example
 * pathOf((o: Order) => o.lines[0].sku); // 'lines[0].sku'
 *
 * @throws {PathError} `syntax` if the selector calls, computes or chooses.
 * @see `docs/accessors.md`
 */
export function pathOf<T>(selector: Selector<T>): string {
  return formatPath(selectorSegments(selector));
}

export function selectorSegments(selector: Selector<never>): Segment[] {
  const trails = new Map<unknown, Segment[]>();
  let longest: Segment[] = [];

  const refuse = (): never => {
    throw notASelector(longest);
  };
  const recorder = (trail: Segment[]): unknown => {
    const proxy = new Proxy(() => {}, {
      get(_, key) {
        if (key === Symbol.toPrimitive || key === Symbol.iterator) refuse();
        const index = typeof key === 'string' ? bareSegment(key) : key;
        const next = [...trail, typeof index === 'number' ? index : key];
        // Reading a prefix again is fine (`o.a && o.a.b`); a second branch is not.
        if (next.some((segment, at) => at < longest.length && segment !== longest[at])) refuse();
        if (next.length > longest.length) longest = next;
        return recorder(next);
      },
      apply: refuse,
      set: refuse,
      has: refuse,
      ownKeys: refuse,
    });
    trails.set(proxy, trail);
    return proxy;
  };

  if (typeof selector !== 'function') refuse();
  if (trails.get(selector(recorder([]) as never))?.length !== longest.length) refuse();

  if (longest.length > 0 && hasFallback(selector, longest, refuse)) refuse();
  return longest;
}

/** A recorder is always truthy, so `o.a ?? o.b` looks like `o.a` until the value at the end is missing. */
function hasFallback(selector: Selector<never>, path: Segment[], refuse: () => never): boolean {
  const hollow = path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), undefined);
  try {
    return selector(new Proxy({}, probe(hollow, refuse)) as never) !== undefined;
  } catch {
    return true;
  }
}

/** Lets a selector read the members of `value`, and no others. */
function probe(value: unknown, refuse: () => never): ProxyHandler<object> {
  return {
    get(_, key) {
      if (!Object.hasOwn(value as object, key)) refuse();
      const inner = (value as Record<PropertyKey, unknown>)[key];
      return inner === undefined ? undefined : new Proxy({}, probe(inner, refuse));
    },
  };
}

function notASelector(trail: Segment[]): PathError {
  const reason =
    'a selector only follows members, as (o) => o.a.b[0] does. It cannot call, compute or choose.';
  return pathError('syntax', 'record', pathText(trail), reason);
}
