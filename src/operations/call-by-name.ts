import { segmentsOf } from '../accessor/path-cache.js';
import { pathError, quote } from '../path/path-error.js';
import { pathText } from '../path/path-text.js';
import type { PathInput, Segment } from '../path/segment.js';
import { toSegments } from '../path/to-segments.js';
import { callPath } from '../resolver/call.js';
import { hasStep } from '../resolver/exists.js';
import { locateIgnoringCase } from '../resolver/ignore-case.js';
import { isMember } from '../resolver/keys.js';
import { namesIn } from '../resolver/names.js';
import { missingError, requirePath } from '../resolver/require.js';
import { checkHolder, readForWrite, writeBelow, writePath } from '../resolver/write.js';
import { isTypedArray } from '../values/built-ins.js';
import { isKeyed } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { isList } from '../values/kind.js';

/**
 * Visual Basic's `CallByName`. Names ignore case, and an unknown name is an error, for a write too.
 * For `get`, the arguments are indexes; for `set` and `let`, indexes come first and the value last.
 *
 * @example
 * callByName(order, 'Customer.Name', 'get');
 * callByName(list, 'Item', 'set', 1, 'x');
 *
 * @throws {PathError} `missingError`, `ambiguous`, or what `set` and `invoke` throw.
 */
export function callByName(
  target: unknown,
  name: PathInput,
  callType: 'get' | 'set' | 'let' | 'method',
  ...args: unknown[]
): unknown {
  const names = segmentsOf(name);
  const refuse = (reason: string): never => {
    throw pathError('syntax', 'use', pathText(names), reason);
  };
  if (names.length === 0) refuse('give the name of a member.');
  switch (callType) {
    case 'get':
    case 'method':
      return read(target, names, args, callType === 'method' ? 'call' : 'read');
    case 'set':
    case 'let':
      if (args.length === 0) refuse(`"${callType}" takes the value as its last argument.`);
      return write(target, names, args.slice(0, -1), args.at(-1));
    default:
      return refuse(`the call type ${quote(String(callType))} is none of "get", "set", "let" and "method".`);
  }
}

function read(
  target: unknown,
  names: readonly Segment[],
  args: unknown[],
  purpose: 'read' | 'call',
): unknown {
  const { holder, path, at } = locateIgnoringCase(target, names, purpose);
  if (isIndexer(holder, names, at, args))
    return requirePath(holder, indexed(path.slice(0, at), args), 'read', at);
  if (purpose === 'call') return callPath(holder, path, args, at);
  return requirePath(holder, indexed(path, args), 'read', at);
}

function write(target: unknown, names: readonly Segment[], indexes: unknown[], value: unknown): void {
  const { holder, path, at } = locateIgnoringCase(target, names, 'set');
  if (isIndexer(holder, names, at, indexes))
    return writePath(holder, indexed(path.slice(0, at), indexes), value, at);
  if (at < names.length - 1) requirePath(holder, path, 'set', at);
  const whole = indexed(path, indexes);
  checkHolder(holder, whole, at);
  if (!hasStep(holder, path[at]!)) throw missingError(holder, path, at, 'set');
  if (indexes.length === 0) writePath(holder, whole, value, at);
  else writeBelow(holder, whole, at, readForWrite(holder, path[at]!), value);
}

function indexed(path: readonly Segment[], indexes: unknown[]): readonly Segment[] {
  return toSegments([...path, ...(indexes as Segment[])]);
}

/** Whether the last name is `Item` on a collection that has no such member, and so indexes the collection. */
function isIndexer(holder: unknown, names: readonly Segment[], at: number, indexes: unknown[]): boolean {
  const isItem = (name: Segment): boolean => String(name).toLowerCase() === 'item';
  if (holder == null || indexes.length === 0 || at < names.length - 1 || !isItem(names[at]!)) return false;
  return (
    (isList(holder) || isTypedArray(holder) || isKeyed(holder as Holder)) &&
    !namesIn(holder).some((name) => isItem(name) && isMember(holder as Holder, name))
  );
}
