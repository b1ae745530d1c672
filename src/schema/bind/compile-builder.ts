import { compile, evaluate, literal } from '../../accessor/engine.js';
import type { Segment } from '../../path/segment.js';
import { putData } from '../../values/holder.js';
import { ABSENT } from './input-node.js';
import { type BuildObject, closureBuilder } from './object-builder.js';

/** Builds objects as a literal would, where code may be generated. */
export function compileBuilder(keys: readonly Segment[]): BuildObject {
  return compile(keys, generatedBuilder, closureBuilder);
}

function generatedBuilder(keys: readonly Segment[]): BuildObject {
  const stores = keys.map(
    (key, at) =>
      `if(v[${at}]!==absent)${key in Object.prototype ? `put(o,${literal(key)},v[${at}])` : `o[${literal(key)}]=v[${at}]`};`,
  );
  return evaluate(`function generatedObject(v){const o={};${stores.join('')}return o}`, {
    absent: ABSENT,
    put: putData,
  });
}
