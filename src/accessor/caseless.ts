import type { Segment } from '../path/segment.js';
import { callPath } from '../resolver/call.js';
import { hasStep } from '../resolver/exists.js';
import type { Location, Purpose } from '../resolver/ignore-case.js';
import { readPath } from '../resolver/read.js';
import { writePath } from '../resolver/write.js';
import { writeCopy } from '../resolver/write-copy.js';
import type { Getter, Setter } from './engine.js';
import { compileCaselessGetter, compileLocator, type Locator } from './locator.js';

interface Functions {
  get: Getter;
  set: Setter;
  setIn: Setter;
  has: Getter;
  invoke: (target: unknown, ...args: unknown[]) => unknown;
}

/** An accessor's functions under `ignoreCase`. Each finds the last holder by a compiled search, and hands it to the resolver. */
export function caselessFunctions(segments: readonly Segment[]): Functions {
  const last = segments.length - 1;
  const locators: Partial<Record<Purpose, Locator>> = {};
  const locate = (target: unknown, purpose: Purpose): Location => {
    locators[purpose] ??= compileLocator(segments, purpose);
    return locators[purpose](target);
  };
  return {
    get: compileCaselessGetter(segments, ({ holder, path, at }) =>
      at === last ? readPath(holder, [path[at]!]) : undefined,
    ),
    set(target, value) {
      const { holder, path, at } = locate(target, 'set');
      writePath(holder, path, value, at);
      return target;
    },
    setIn: (target, value) => writeCopy(target, locate(target, 'set').path, value),
    has(target) {
      const { holder, path, at } = locate(target, 'read');
      return at === last && hasStep(holder, path[at]!);
    },
    invoke(target, ...args) {
      const { holder, path, at } = locate(target, 'call');
      return callPath(holder, path, args, at);
    },
  };
}
