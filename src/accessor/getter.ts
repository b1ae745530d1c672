import type { Segment } from '../path/segment.js';
import { FROM_END, INHERITED, keyKindOf } from '../resolver/keys.js';
import { readEntry, readPath, readStep } from '../resolver/read.js';
import type { Holder } from '../values/holder.js';
import { compile, evaluate, type Getter, literal } from './engine.js';

export function compileGetter(path: readonly Segment[]): Getter {
  return compile(path, generateGetter, closeGetter);
}

function generateGetter(path: readonly Segment[]): Getter {
  const steps = path.map((segment) => {
    const key = literal(segment);
    const kind = keyKindOf(segment);
    const ordinary = `(v=o[${key}])!==undefined?v:typeof o.has=="function"?entry(o,${key}):v`;
    const resolved = `step(o,${key})`;
    let read = ordinary;
    if (kind === INHERITED) read = resolved;
    else if (kind === FROM_END) read = `Array.isArray(o)?o[o.length${key}]:${resolved}`;
    else if (kind) read = `typeof o=="function"||o instanceof Map?${resolved}:${ordinary}`;
    return `if(o===undefined||o===null)return;o=${read};`;
  });
  return evaluate(`function generatedGet(o){let v;${steps.join('')}return o}`, {
    entry: readEntry,
    step: readStep,
  });
}

function closeGetter(path: readonly Segment[]): Getter {
  if (path.some(keyKindOf)) return (target) => readPath(target, path);
  return function closureGet(target) {
    let value = target;
    for (let at = 0; at < path.length; at++) {
      if (value == null) return undefined;
      const key = path[at]!;
      const member = (value as Holder)[key];
      value = member === undefined ? readEntry(value as Holder, key) : member;
    }
    return value;
  };
}
