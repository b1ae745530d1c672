import { compile, evaluate, literal } from '../../accessor/engine.js';
import type { Segment } from '../../path/segment.js';
import { ABSENT } from './input-node.js';
import { type BuildObject, closureBuilder } from './object-builder.js';

/** Builds objects as a literal would, where code may be generated. */
export function compileBuilder(keys: readonly Segment[]): BuildObject {
  // Such a key must be defined, and not assigned.
  if (keys.some((key) => key in Object.prototype)) return closureBuilder(keys);
  return compile(keys, generatedBuilder, closureBuilder);
}

/** An object with all its members is a literal, which is made in one piece. One with gaps is filled member by member. */
function generatedBuilder(keys: readonly Segment[]): BuildObject {
  const isWhole = keys.map((_, at) => `v[${at}]!==absent`).join('&&');
  const members = keys.map((key, at) => `${literal(key)}:v[${at}]`);
  const stores = keys.map((key, at) => `if(v[${at}]!==absent)o[${literal(key)}]=v[${at}];`);
  const body = `if(${isWhole})return{${members.join()}};const o={};${stores.join('')}return o`;
  return evaluate(`function generatedObject(v){${body}}`, { absent: ABSENT });
}
