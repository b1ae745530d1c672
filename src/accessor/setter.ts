import { isNumberText, type Segment } from '../path/segment.js';
import { FROM_END, INHERITED, keyKindOf } from '../resolver/keys.js';
import { MAX_ARRAY_GROWTH } from '../resolver/place.js';
import { finishRead } from '../resolver/read.js';
import { finishForWrite, writeBelow, writePath } from '../resolver/write.js';
import { readOnlyError } from '../resolver/write-errors.js';
import { descriptorOf, isPrototype } from '../values/classes.js';
import type { Holder } from '../values/holder.js';
import { compile, evaluate, literal, type Setter } from './engine.js';

// Both engines take the steps that are plainly safe, and hand the resolver the rest from where they stopped. So no
// getter runs twice, and a proxy sees no read or write that the resolver would not have made.

export function compileSetter(path: readonly Segment[]): Setter {
  return compile(path, generateSetter, closeSetter);
}

function generateSetter(path: readonly Segment[]): Setter {
  const steps = path.map((segment, at) => {
    const key = literal(segment);
    const resolve = `return write(o,path,v,${at}),t;`;
    if (at === path.length - 1) {
      if (needsResolverToStore(segment)) return resolve;
      const isOdd = typeof segment === 'number' ? '!Array.isArray(o)||' : '';
      return `if(${isOdd}typeof o.has=="function"||o.constructor?.prototype===o)${resolve}
try{o[${key}]=v}catch(e){refuse(e,o,path)}return t`;
    }
    if (needsResolver(segment)) return resolve;
    return `c=o[${key}];if(typeof c!="object"||c===null)return resume(o,path,${at},c,v),t;o=c;`;
  });
  const start = 'let o=t,c;if(typeof o!="object"||o===null)return write(o,path,v,0),t;';
  return evaluate(`function generatedSet(t,v){${start}${steps.join('')}}`, {
    path,
    write: writePath,
    resume,
    refuse,
  });
}

function closeSetter(path: readonly Segment[]): Setter {
  const last = path.length - 1;
  const key = path[last]!;
  const isOrdinary = last >= 0 && !needsResolverToStore(key) && !path.some(needsResolver);
  // One loop with no call on an ordinary step, since this is the hot path wherever code is not generated.
  return function closureSet(target, value) {
    let holder = target as Holder;
    if (!isOrdinary || typeof holder !== 'object' || holder === null) {
      writePath(holder, path, value);
      return target;
    }
    for (let at = 0; at < last; at++) {
      const child = holder[path[at]!];
      if (typeof child !== 'object' || child === null) {
        resume(holder, path, at, child, value);
        return target;
      }
      holder = child as Holder;
    }
    if (
      (typeof key === 'number' && !Array.isArray(holder)) ||
      typeof holder.has === 'function' ||
      isPrototype(holder)
    ) {
      writePath(holder, path, value, last);
      return target;
    }
    try {
      holder[key] = value;
    } catch (error) {
      refuse(error, holder, path);
    }
    return target;
  };
}

export function needsResolver(key: Segment): boolean {
  const kind = keyKindOf(key);
  return kind === INHERITED || kind === FROM_END || isNumberText(key);
}

/** As `needsResolver`, for a last step, which could also make an array grow too far. */
export function needsResolverToStore(key: Segment): boolean {
  return needsResolver(key) || key === 'length' || (typeof key === 'number' && !(key < MAX_ARRAY_GROWTH));
}

/** Goes on with a write whose step `at` found a member that is no object. */
function resume(holder: Holder, path: readonly Segment[], at: number, member: unknown, value: unknown): void {
  const key = path[at]!;
  writeBelow(holder, path, at, finishForWrite(holder, key, finishRead(holder, key, member)), value);
}

/** An assignment threw. Trying it again would tell why, but would run a setter or a proxy's trap twice. */
export function refuse(error: unknown, holder: Holder, path: readonly Segment[]): never {
  const descriptor = descriptorOf(holder, path.at(-1)!);
  const isLocked = descriptor ? !descriptor.set && !descriptor.writable : !Object.isExtensible(holder);
  // Every engine words a trap that said no with "false", "falsy" or "falsish".
  const isRefused =
    error instanceof TypeError && /(trap|handler) returned fals|not extensible/.test(error.message);
  throw isLocked || isRefused ? readOnlyError(holder, path, path.length - 1) : error;
}
