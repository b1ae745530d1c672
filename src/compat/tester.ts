import isArguments from 'lodash/isArguments.js';
import isLength from 'lodash/isLength.js';
import { compile, evaluate, literal } from '../accessor/engine.js';
import type { Holder } from '../values/holder.js';
import type { Tester } from './hot-paths.js';
import { isWholeKey, type Route, type RouteKey, wholeKeySource } from './route.js';

/** What sets `has` and `hasIn` apart. */
export interface Membership {
  holds(this: void, holder: object, key: RouteKey): boolean;
  /** The source of `holds` for the holder `o`, which may be a primitive. */
  source(key: string): string;
  /** lodash's function. */
  general(this: void, target: unknown, path: string[]): boolean;
}

export function compileTester(route: Route, membership: Membership): Tester {
  return compile(
    route.keys,
    () => generateTester(route, membership),
    () => closeTester(route, membership),
  );
}

// lodash reads the last member too, so a getter runs.
function generateTester(route: Route, membership: Membership): Tester {
  const whole = `if(o==null)return false;if(${wholeKeySource(route)})return general(o,[${literal(route.text)}]);`;
  const steps = route.keys.map(literal).map((key, at) => {
    const missing = at === route.keys.length - 1 ? `isHole(o,${key})` : 'false';
    return `if(o==null)return false;if(!(${membership.source(key)}))return ${missing};o=o[${key}];`;
  });
  const helpers = { general: membership.general, isHole };
  return evaluate(`function generatedCompatHas(o){${whole}${steps.join('')}return true}`, helpers);
}

function closeTester(route: Route, { holds, general }: Membership): Tester {
  const { text, keys } = route;
  return function closureCompatHas(target) {
    if (target == null) return false;
    if (isWholeKey(route, target)) return general(target, [text]);
    let holder = target as Holder;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at]!;
      if (holder == null) return false;
      if (!holds(holder, key)) return at === keys.length - 1 && isHole(holder, key);
      holder = holder[key] as Holder;
    }
    return true;
  };
}

/** For lodash, a list has every index below its length. */
function isHole(holder: Holder, key: RouteKey): boolean {
  const length = holder.length as number;
  const isWithin = isLength(length) && typeof key === 'number' && key < length;
  return isWithin && (Array.isArray(holder) || isArguments(holder));
}
