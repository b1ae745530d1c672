import type { Segment } from '../path/segment.js';
import { FROM_END, INHERITED, keyKindOf } from '../resolver/key-kind.js';
import { finishRead, readPath, readStep } from '../resolver/read.js';
import type { Holder } from '../values/holder.js';
import { compile, evaluate, type Getter, literal } from './engine.js';

export function compileGetter(path: readonly Segment[]): Getter {
  return compile(path, generateGetter, closeGetter);
}

function generateGetter(path: readonly Segment[]): Getter {
  const steps = path.map((segment) => `if(o===void 0||o===null)return;o=${readSource(segment)};`);
  return evaluate(`function generatedGet(o){let v;${steps.join('')}return o}`, {
    finish: finishRead,
    step: readStep,
  });
}

/** What `readSource` calls. */
export const READ_HELPERS = { finish: finishRead, step: readStep };

/** The source of one step from `o`, which is not null. It uses the variable `v`. */
export function readSource(segment: Segment): string {
  const key = literal(segment);
  const kind = keyKindOf(segment);
  const resolved = `step(o,${key})`;
  if (kind === INHERITED) return resolved;
  if (kind === FROM_END) return `Array.isArray(o)?o[o.length${key}]:${resolved}`;
  if (typeof segment === 'number') return `(v=o[${key}])!==void 0?v:finish(o,${key},v)`;
  const isFinal = segment === 'size' ? '' : 'v!==void 0&&typeof v!="function"||';
  const ordinary = `(v=o[${key}],${isFinal}typeof o.has!="function")?v:finish(o,${key},v)`;
  return kind ? `typeof o=="function"?${resolved}:${ordinary}` : ordinary;
}

/** A chain with a function for each step, which is faster than a loop over the keys. */
function closeGetter(path: readonly Segment[]): Getter {
  const chain =
    !path.some((key) => keyKindOf(key) || key === 'size') && path.reduceRight(closeStep, undefined);
  return chain || ((target) => readPath(target, path));
}

function closeStep(next: Getter | undefined, key: Segment): Getter | undefined {
  return function closureGet(holder) {
    if (holder == null) return undefined;
    let value = (holder as Holder)[key];
    if (value === undefined || typeof value === 'function') value = finishRead(holder as Holder, key, value);
    return next ? next(value) : value;
  };
}
