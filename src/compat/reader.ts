import { compile, evaluate, type Getter, literal } from '../accessor/engine.js';
import type { Holder } from '../values/holder.js';
import type { HotPath } from './hot-paths.js';
import { isWholeKey, type Route, wholeKeySource } from './route.js';

export function compileReader(route: Route): Getter {
  return compile(
    route.keys,
    () => generateReader(route),
    () => closeReader(route),
  );
}

/** Reads what holds the last key of a path. */
export function readParent(path: HotPath, target: unknown): unknown {
  path.parent ??= compileReader({ ...path.route, keys: path.route.keys.slice(0, -1), isDeep: false });
  return path.parent(target);
}

function generateReader(route: Route): Getter {
  const whole = `if(o==null)return;if(${wholeKeySource(route)})return o[${literal(route.text)}];`;
  const steps = route.keys.map((key) => `if(o==null)return;o=o[${literal(key)}];`);
  return evaluate(`function generatedCompatGet(o){${whole}${steps.join('')}return o}`, {});
}

function closeReader(route: Route): Getter {
  const { text, keys } = route;
  return function closureCompatGet(target) {
    if (target == null) return undefined;
    if (isWholeKey(route, target)) return (target as Holder)[text];
    let value: unknown = target;
    for (let at = 0; at < keys.length; at++) {
      if (value == null) return undefined;
      value = (value as Holder)[keys[at]!];
    }
    return value;
  };
}
