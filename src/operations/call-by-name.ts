import { compileCaselessGetter, compileLocator } from '../accessor/locator.js';
import { type CachedPath, cachedPaths, countUse } from '../accessor/path-cache.js';
import { quote } from '../basics/quote.js';
import { type PathError, pathError } from '../path/path-error.js';
import { pathText } from '../path/path-text.js';
import type { PathInput, Segment } from '../path/segment.js';
import { toSegments } from '../path/to-segments.js';
import { callPath } from '../resolver/call.js';
import { hasStep } from '../resolver/exists.js';
import { type Location, locateIgnoringCase, type Purpose } from '../resolver/ignore-case.js';
import { type IndexedLocation, isIndexer, locateWithIndexes } from '../resolver/indexes.js';
import { missingError, requirePath } from '../resolver/require.js';
import { checkHolder, readForWrite, writeBelow, writePath } from '../resolver/write.js';

/**
 * Visual Basic's `CallByName`. Names ignore case, and an unknown name is an error, for a write too.
 * For `get`, the arguments are indexes; for `set` and `let`, indexes come first and the value last.
 *
 * @example
 * callByName(order, 'Lines(0).Sku', 'get');
 * callByName(list, 'Item', 'set', 1, 'x');
 *
 * @throws {PathError} `missing`, `ambiguous`, or what `set` and `invoke` throw.
 * @see `docs/from-dotnet.md`
 */
export function callByName(
  target: unknown,
  name: PathInput,
  callType: 'get' | 'set' | 'let' | 'method',
  ...args: unknown[]
): unknown {
  const known = cachedPaths.get(name);
  if (known?.caselessGet && callType === 'get' && args.length === 0) return known.caselessGet(target);
  const cached = countUse(name, known);
  if (cached.segments.length === 0) throw misuse(cached, 'give the name of a member.');
  switch (callType) {
    case 'get':
      if (!cached.isHot || args.length > 0 || mayHaveIndexes(cached))
        return read(locate(target, cached, 'read'), args);
      cached.caselessGet ??= compileCaselessGetter(cached.segments, read);
      return cached.caselessGet(target);
    case 'method':
      return call(locate(target, cached, 'call'), args);
    case 'set':
    case 'let':
      if (args.length === 0) throw misuse(cached, `"${callType}" takes the value as its last argument.`);
      return write(locate(target, cached, 'set'), args.slice(0, -1), args.at(-1));
    default:
      throw misuse(
        cached,
        `the call type ${quote(String(callType))} is none of "get", "set", "let" and "method".`,
      );
  }
}

function misuse({ segments }: CachedPath, reason: string): PathError {
  return pathError('syntax', 'use', pathText(segments), reason);
}

/** A list of steps says exactly what it means, so only text is read for indexes. */
function mayHaveIndexes(cached: CachedPath): boolean {
  cached.hasParentheses ??= typeof cached.key === 'string' && cached.key.includes('(');
  return cached.hasParentheses;
}

function locate(target: unknown, cached: CachedPath, purpose: Purpose): IndexedLocation {
  if (mayHaveIndexes(cached)) return locateWithIndexes(target, cached.segments, purpose);
  if (!cached.isHot) return locateIgnoringCase(target, cached.segments, purpose);
  cached.locators ??= {};
  cached.locators[purpose] ??= compileLocator(cached.segments, purpose);
  return cached.locators[purpose](target);
}

function read(location: Location, indexes: unknown[] = []): unknown {
  const { holder, path, at } = location;
  if (indexes.length === 0) return requirePath(holder, path, 'read', at);
  return requirePath(
    holder,
    indexed(endsOnIndexer(location, indexes) ? path.slice(0, at) : path, indexes),
    'read',
    at,
  );
}

function call(location: Location, args: unknown[]): unknown {
  return endsOnIndexer(location, args)
    ? read(location, args)
    : callPath(location.holder, location.path, args, location.at);
}

function write(location: IndexedLocation, indexes: unknown[], value: unknown): void {
  const { holder, path, at } = location;
  if (endsOnIndexer(location, indexes))
    return writePath(holder, indexed(path.slice(0, at), indexes), value, at);
  if (at < path.length - 1) requirePath(holder, path, 'set', at);
  const whole = indexes.length === 0 ? path : indexed(path, indexes);
  checkHolder(holder, whole, at);
  if (!location.endsOnIndex && !hasStep(holder, path[at]!)) throw missingError(holder, path, at, 'set');
  if (indexes.length === 0) writePath(holder, whole, value, at);
  else writeBelow(holder, whole, at, readForWrite(holder, path[at]!), value);
}

function indexed(path: readonly Segment[], indexes: unknown[]): readonly Segment[] {
  return toSegments([...path, ...(indexes as Segment[])]);
}

function endsOnIndexer({ holder, path, at }: Location, indexes: unknown[]): boolean {
  return indexes.length > 0 && at === path.length - 1 && isIndexer(holder, path[at]!);
}
