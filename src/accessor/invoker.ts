import type { Segment } from '../path/segment.js';
import { CONVERSIONS, callMethod, callPath } from '../resolver/call.js';
import { hasStep } from '../resolver/exists.js';
import { keyKindOf } from '../resolver/key-kind.js';
import { finishRead } from '../resolver/read.js';
import { missingError } from '../resolver/require.js';
import type { Holder } from '../values/holder.js';
import { compile, evaluate, type Invoker, literal } from './engine.js';
import { READ_HELPERS, readSource } from './getter.js';

/** Compiles `invoke` for one path. */
export function compileInvoker(path: readonly Segment[]): Invoker {
  return compile(path, generateInvoker, closeInvoker);
}

function generateInvoker(path: readonly Segment[]): Invoker {
  const last = path.length - 1;
  const steps = path.map((segment, at) => {
    const key = literal(segment);
    const resolve = `return resolve(o,path,a,${at});`;
    const isConversion = at === last && CONVERSIONS.includes(segment);
    if (keyKindOf(segment) && !isConversion) return resolve;
    if (at < last)
      return `if(o===undefined||o===null)${resolve}c=${readSource(segment)};if(c===undefined)return absent(o,${at});o=c;`;
    // A collection may have an entry under the name of a method.
    return `if(o===undefined||o===null||typeof o.has=="function")${resolve}
c=o[${key}];if(typeof c!="function"||c.call!==call)return other(o,c,a);
return a.length===0?c.call(o):a.length===1?c.call(o,a[0]):a.length===2?c.call(o,a[0],a[1]):Reflect.apply(c,o,a)`;
  });
  return evaluate(`function generatedInvoke(o,a){let c,v;${steps.join('')}}`, {
    ...READ_HELPERS,
    path,
    // Through `call`, with the arguments counted out, the optimizer can inline the method.
    call: Function.prototype.call,
    resolve: callPath,
    absent: (holder: unknown, at: number) => {
      if (!hasStep(holder, path[at]!)) throw missingError(holder, path, at, 'call');
      return callPath(undefined, path, [], at + 1);
    },
    other: (holder: Holder, member: unknown, args: unknown[]) => {
      const found = finishRead(holder, path[last]!, member);
      if (found === undefined && !hasStep(holder, path[last]!))
        throw missingError(holder, path, last, 'call');
      return callMethod(found, holder, path, args);
    },
  });
}

function closeInvoker(path: readonly Segment[]): Invoker {
  return (target, args) => callPath(target, path, args);
}
