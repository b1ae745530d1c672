import { isNumberText, MAX_ARRAY_GROWTH, type Segment } from '../path/segment.js';
import { FROM_END, INHERITED, keyKindOf } from '../resolver/key-kind.js';
import { finishRead } from '../resolver/read.js';
import { buildBranch, containerFor, finishForWrite, writeBelow, writePath } from '../resolver/write.js';
import { refuse } from '../resolver/write-errors.js';
import { isPrototype } from '../values/classes.js';
import type { Holder } from '../values/holder.js';
import { compile, evaluate, literal, type Setter } from './engine.js';

// Both engines take the steps that are plainly safe, and hand the resolver the rest from where they stopped. So no
// getter runs twice, and a proxy sees no read or write that the resolver would not have made. A missing parent is
// built apart and attached last.

export function compileSetter(path: readonly Segment[]): Setter {
  if (path.length > 0 && !path.some(needsResolverToStore)) return compile(path, generateSetter, closeSetter);
  return (target, value) => {
    writePath(target, path, value);
    return target;
  };
}

function generateSetter(path: readonly Segment[]): Setter {
  const last = path.length - 1;
  const steps = path.map((segment, at) => {
    const store = `${storeSource(segment, at)}return t`;
    if (at === last) return `if(${isOddSource(segment)})return write(o,path,v,${at}),t;${store}`;
    const build = `if(c==null&&!(${isOddSource(segment)})){v=b${at + 1}(v);${store}}`;
    return `c=o[${literal(segment)}];if(typeof c!="object"||c===null){${build}return resume(o,path,${at},c,v),t}o=c;`;
  });
  const builders = path.map(
    (key, at) =>
      `;function b${at}(v){let o=${JSON.stringify(containerFor(key))};o[${literal(key)}]=${at < last ? `b${at + 1}(v)` : 'v'};return o}`,
  );
  const start = 'let o=t,c;if(typeof o!="object"||o===null)return write(o,path,v,0),t;';
  return evaluate(`function generatedSet(t,v){${start}${steps.join('')}}${builders.join('')}`, {
    path,
    write: writePath,
    resume,
    refuse,
  });
}

/** The source of the test that `o` may not simply be assigned to under a key. */
export function isOddSource(key: Segment): string {
  return `${typeof key === 'number' ? '!Array.isArray(o)||' : ''}typeof o.has=="function"||o.constructor?.prototype===o`;
}

export function storeSource(key: Segment, at: number): string {
  return `try{o[${literal(key)}]=v}catch(e){refuse(e,o,path,${at})}`;
}

function closeSetter(path: readonly Segment[]): Setter {
  const last = path.length - 1;
  // One loop with no call on an ordinary step, since this is the hot path wherever code is not generated.
  return function closureSet(target, value) {
    let holder = target as Holder;
    let at = 0;
    if (typeof holder !== 'object' || holder === null) {
      writePath(holder, path, value);
      return target;
    }
    for (; at < last; at++) {
      const child = holder[path[at]!];
      if (typeof child !== 'object' || child === null) {
        if (child == null && !isOdd(holder, path[at]!)) {
          value = buildBranch(path, at + 1, value);
          break;
        }
        resume(holder, path, at, child, value);
        return target;
      }
      holder = child as Holder;
    }
    if (at === last && isOdd(holder, path[at]!)) {
      writePath(holder, path, value, at);
      return target;
    }
    try {
      holder[path[at]!] = value;
    } catch (error) {
      refuse(error, holder, path, at);
    }
    return target;
  };
}

/** Whether a holder may not simply be assigned to under a key. */
function isOdd(holder: Holder, key: Segment): boolean {
  return (
    (typeof key === 'number' && !Array.isArray(holder)) ||
    typeof holder.has === 'function' ||
    isPrototype(holder)
  );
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
  // `childForWrite` is written out, which keeps it from a bundle of `set`.
  writeBelow(
    holder,
    path,
    at,
    finishForWrite(holder, path[at]!, finishRead(holder, path[at]!, member)),
    value,
  );
}

export function childForWrite(holder: Holder, key: Segment, member: unknown): unknown {
  return finishForWrite(holder, key, finishRead(holder, key, member));
}
