import type { Segment } from '../path/segment.js';
import { hasStep } from '../resolver/exists.js';
import { keyKindOf } from '../resolver/key-kind.js';
import { compile, evaluate, type Getter, literal } from './engine.js';
import { compileGetter, READ_HELPERS, readSource } from './getter.js';

/** Compiles `has` for one path. */
export function compileTester(path: readonly Segment[]): Getter {
  return compile(path, generateTester, closeTester);
}

function generateTester(path: readonly Segment[]): Getter {
  const steps = path
    .slice(0, -1)
    .map((segment) => `if(o===undefined||o===null)return false;o=${readSource(segment)};`);
  const last = path.at(-1)!;
  const key = literal(last);
  const mayBeOther = typeof last === 'number' ? 'true' : 'typeof o.has=="function"';
  const ordinary = `typeof o=="object"&&o!==null?${key} in o||${mayBeOther}&&has(o,${key}):has(o,${key})`;
  const test = keyKindOf(last) ? `has(o,${key})` : ordinary;
  return evaluate(`function generatedHas(o){let v;${steps.join('')}return ${test}}`, {
    ...READ_HELPERS,
    has: hasStep,
  });
}

function closeTester(path: readonly Segment[]): Getter {
  if (path.length === 0) return () => true;
  const getHolder = compileGetter(path.slice(0, -1));
  const key = path.at(-1)!;
  return function closureHas(target) {
    return hasStep(getHolder(target), key);
  };
}
