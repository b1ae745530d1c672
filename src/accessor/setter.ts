import { isNumberText, type Segment } from '../path/segment.js';
import { FROM_END, INHERITED, keyKindOf, OF_MAPS } from '../resolver/keys.js';
import { readEntry } from '../resolver/read.js';
import { writeBelow, writePath } from '../resolver/write.js';
import { descriptorOf, isPrototype } from '../values/classes.js';
import type { Holder } from '../values/holder.js';
import { compile, evaluate, literal, type Setter } from './engine.js';

// Both engines take the steps that are plainly safe, and hand the resolver the rest from where they stopped,
// so that no getter runs twice.

export function compileSetter(path: readonly Segment[]): Setter {
  return compile(path, generateSetter, closeSetter);
}

function generateSetter(path: readonly Segment[]): Setter {
  const steps = path.map((segment, at) => {
    const key = literal(segment);
    const resolve = `return write(o,path,v,${at}),t;`;
    if (needsResolver(segment)) return resolve;
    const isUnusual = 'typeof o!="object"||o===null';
    if (at < path.length - 1) {
      return `if(${isUnusual}${keyKindOf(segment) === OF_MAPS ? '||o instanceof Map' : ''})${resolve}
c=o[${key}];if(c===undefined||c===null)return below(o,path,${at},c===null?c:entry(o,${key}),v),t;o=c;`;
    }
    let mayGrow = '';
    if (typeof segment === 'number') mayGrow = `||!(${key} in o)`;
    if (segment === 'length') mayGrow = '||Array.isArray(o)';
    return `if(${isUnusual}||typeof o.has=="function"||o.constructor?.prototype===o${mayGrow})${resolve}
try{o[${key}]=v}catch(e){retry(e,o,path,v)}return t`;
  });
  const helpers = { path, write: writePath, below: writeBelow, entry: readEntry, retry };
  return evaluate(`function generatedSet(t,v){let o=t,c;${steps.join('')}}`, helpers);
}

function closeSetter(path: readonly Segment[]): Setter {
  const last = path.length - 1;
  const key = path[last]!;
  const isOrdinary =
    last >= 0 && key !== 'length' && !path.some((step) => keyKindOf(step) || needsResolver(step));
  // One loop with no call on an ordinary step, since this is the hot path wherever code is not generated.
  return function closureSet(target, value) {
    let holder = target as Holder;
    let at = 0;
    for (; isOrdinary && typeof holder === 'object' && holder !== null; at++) {
      if (at === last) {
        if (
          typeof holder.has === 'function' ||
          isPrototype(holder) ||
          (typeof key === 'number' && !(key in holder))
        )
          break;
        try {
          holder[key] = value;
        } catch (error) {
          retry(error, holder, path, value);
        }
        return target;
      }
      const child = holder[path[at]!];
      if (child == null) {
        writeBelow(holder, path, at, child === null ? child : readEntry(holder, path[at]!), value);
        return target;
      }
      holder = child as Holder;
    }
    writePath(holder, path, value, at);
    return target;
  };
}

export function needsResolver(key: Segment): boolean {
  const kind = keyKindOf(key);
  return kind === INHERITED || kind === FROM_END || isNumberText(key);
}

/** An assignment threw. The error of a setter passes through; for any other, the resolver names the cause. */
function retry(error: unknown, holder: Holder, path: readonly Segment[], value: unknown): void {
  if (descriptorOf(holder, path.at(-1)!)?.set) throw error;
  writePath(holder, path, value, path.length - 1);
}
