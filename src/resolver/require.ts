import { quote } from '../basics/quote.js';
import type { PathError } from '../path/path-error.js';
import type { Segment } from '../path/segment.js';
import { isPosition, sizeOf } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { hasStep } from './exists.js';
import { namesIn } from './names.js';
import { nearestName } from './nearest-name.js';
import { readStep } from './read.js';
import { stepError } from './step-error.js';

/** The value after the steps `from` up to `to` of a path, each of which must exist. */
export function requirePath(
  target: unknown,
  path: readonly Segment[],
  verb = 'read',
  from = 0,
  to = path.length,
): unknown {
  let value = target;
  for (let at = from; at < to; at++) {
    const child = value == null ? undefined : readStep(value as Holder, path[at]!);
    if (child === undefined && !hasStep(value, path[at]!)) throw missingError(value, path, at, verb);
    value = child;
  }
  return value;
}

/** The error for a holder that lacks step `at`, with the nearest name that it has. */
export function missingError(holder: unknown, path: readonly Segment[], at: number, verb: string): PathError {
  return stepError('missing', verb, path, at, explain(holder, path[at]!));
}

function explain(holder: unknown, key: Segment): string {
  const name = quote(String(key));
  if (holder == null) return `is ${holder}, so it has no member ${name}.`;
  if (typeof key === 'number' && (Array.isArray(holder) || isPosition(holder as Holder, key))) {
    const count = sizeOf(holder as Holder);
    return `has no item ${key}. It has ${count} ${count === 1 ? 'item' : 'items'}.`;
  }
  const meant = nearestName(String(key), namesIn(holder));
  if (meant !== undefined) return `has no member ${name}. Did you mean ${quote(meant)}?`;
  if (Array.isArray(holder)) return `has no member ${name}. It is a list: give an index first, such as [0].`;
  const some = typeof holder === 'object' && !ArrayBuffer.isView(holder) ? Object.keys(holder) : [];
  const listed = some.slice(0, 8).map(quote).join(', ') + (some.length > 8 ? ', …' : '');
  return `has no member ${name}.${listed && ` It has ${listed}.`}`;
}
