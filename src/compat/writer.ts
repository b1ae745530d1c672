import lodashSet from 'lodash/set.js';
import { compile, evaluate, evaluateSloppy, literal, type Setter } from '../accessor/engine.js';
import type { Holder } from '../values/holder.js';
import { isWholeKey, type Route, type RouteKey, wholeKeySource } from './route.js';

// lodash reads a parent three times and the last member twice, and assigns unless an own member has the value already.
// A getter or a proxy can tell, so both engines do the same. Where nothing watches, the repeats cost next to nothing.

export function compileWriter(route: Route): Setter {
  if (route.isGuarded) return (target, value) => lodashSet(target as object, route.text, value);
  return compile(
    route.keys,
    () => generateWriter(route),
    () => closeWriter(route),
  );
}

function generateWriter(route: Route): Setter {
  const steps = route.keys.map((key, at) => {
    const next = route.keys[at + 1];
    if (next === undefined) return `c=v;${storeSource(key)}`;
    const container = typeof next === 'number' ? '[]' : '{}';
    return `c=o[${literal(key)}];if(!isObject(c))c=${container};${storeSource(key)}if(o==null)return t;`;
  });
  const whole = `if(${wholeKeySource(route)})return set(t,[${literal(route.text)}],v);`;
  const source = `function generatedCompatSet(t,v){let o=t,c,h;if(!isObject(o))return t;${whole}${steps.join('')}return t}`;
  const helpers = { isObject, hasOwn: Object.prototype.hasOwnProperty, set: lodashSet };
  return isLodashStrict() ? evaluate(source, helpers) : evaluateSloppy(source, helpers);
}

/** The source that stores `c` in `o`, and steps to what `o` then holds. */
function storeSource(key: RouteKey): string {
  const name = literal(key);
  return `h=o[${name}];if(!hasOwn.call(o,${name})||h!==c&&(h===h||c===c)||c===void 0&&!(${name} in o))o[${name}]=c;o=o[${name}];`;
}

function closeWriter(route: Route): Setter {
  const { text, keys } = route;
  const assign = isLodashStrict() ? assignOrThrow : assignOrPass;
  return function closureCompatSet(target, value) {
    if (!isObject(target)) return target;
    if (isWholeKey(route, target)) return lodashSet(target, [text], value);
    let holder = target as Holder;
    for (let at = 0; at < keys.length && holder != null; at++) {
      const key = keys[at]!;
      const next = keys[at + 1];
      const child = next === undefined ? value : parentFrom(holder[key], next);
      const held = holder[key];
      const isStored = Object.hasOwn(holder, key) && isSame(held, child);
      if (!isStored || (child === undefined && !(key in holder))) assign(holder, key, child);
      holder = holder[key] as Holder;
    }
    return target;
  };
}

function parentFrom(member: unknown, next: RouteKey): object {
  if (isObject(member)) return member;
  return typeof next === 'number' ? [] : {};
}

function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** Zero is the same as minus zero here, and NaN as NaN. */
function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** lodash passes over a refused write, unless a bundler has put it in a module, where all code is strict. */
function isLodashStrict(): boolean {
  try {
    lodashSet(Object.freeze({}), ['a'], 1);
    return false;
  } catch {
    return true;
  }
}

function assignOrThrow(holder: Holder, key: RouteKey, value: unknown): void {
  holder[key] = value;
}

function assignOrPass(holder: Holder, key: RouteKey, value: unknown): void {
  Reflect.set(Object(holder), key, value, holder);
}
