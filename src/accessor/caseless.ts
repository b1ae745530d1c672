import type { Segment } from '../path/segment.js';
import { callPath } from '../resolver/call.js';
import { hasStep } from '../resolver/exists.js';
import { locateIgnoringCase } from '../resolver/ignore-case.js';
import { readPath } from '../resolver/read.js';
import { writePath } from '../resolver/write.js';
import { writeCopy } from '../resolver/write-copy.js';
import type { Getter, Setter } from './engine.js';

interface Functions {
  get: Getter;
  set: Setter;
  setIn: Setter;
  has: Getter;
  invoke: (target: unknown, ...args: unknown[]) => unknown;
}

/** An accessor's functions under `ignoreCase`. Each target may spell the names its own way, so nothing is compiled. */
export function caselessFunctions(segments: readonly Segment[]): Functions {
  const last = segments.length - 1;
  return {
    get(target) {
      const { holder, path, at } = locateIgnoringCase(target, segments, 'read');
      return at === last ? readPath(holder, [path[at]!]) : undefined;
    },
    set(target, value) {
      const { holder, path, at } = locateIgnoringCase(target, segments, 'set');
      writePath(holder, path, value, at);
      return target;
    },
    setIn: (target, value) => writeCopy(target, locateIgnoringCase(target, segments, 'set').path, value),
    has(target) {
      const { holder, path, at } = locateIgnoringCase(target, segments, 'read');
      return at === last && hasStep(holder, path[at]!);
    },
    invoke(target, ...args) {
      const { holder, path, at } = locateIgnoringCase(target, segments, 'call');
      return callPath(holder, path, args, at);
    },
  };
}
