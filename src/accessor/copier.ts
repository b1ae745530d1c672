import { copyArray } from '../copying/copy-array.js';
import type { Segment } from '../path/segment.js';
import { writeCopy } from '../resolver/write-copy.js';
import { compile, evaluate, literal, type Setter } from './engine.js';
import { needsResolver } from './setter.js';

/** Compiles `setIn` for one path. */
export function compileCopier(path: readonly Segment[]): Setter {
  return compile(path, generateCopier, closeCopier);
}

/** One function a step. Each copies a plain object or array itself, and leaves any other holder to the resolver. */
function generateCopier(path: readonly Segment[]): Setter {
  const steps = path.map((segment, at) => {
    const key = literal(segment);
    const resolve = `return copy(o,path,v,${at})`;
    if (needsResolver(segment)) return `function s${at}(o,v){${resolve}}`;
    const isIndex = typeof segment === 'number';
    // Reading a member first tells the optimizer the shape, and so the prototype, for free.
    const isPlain = isIndex
      ? `Array.isArray(o)&&${key}<o.length&&Object.getPrototypeOf(o)===Array.prototype&&${key} in o`
      : `typeof o.has!="function"&&Object.getPrototypeOf(o)===Object.prototype&&!(Symbol.iterator in o)&&getterOf.call(o,${key})===undefined`;
    return `function s${at}(o,v){if(typeof o!="object"||o===null||!(${isPlain}))${resolve};
const c=o[${key}],n=${at === path.length - 1 ? 'v' : `s${at + 1}(c,v)`};
if(Object.is(c,n)&&(n!==undefined||${key} in o))return o;
const r=${isIndex ? 'copyArray(o)' : '{...o}'};r[${key}]=n;return r}`;
  });
  const getterOf = (Object.prototype as { __lookupGetter__?: unknown }).__lookupGetter__;
  return evaluate(`s0;${steps.join('')}`, { path, copy: writeCopy, copyArray, getterOf });
}

function closeCopier(path: readonly Segment[]): Setter {
  return (target, value) => writeCopy(target, path, value);
}
