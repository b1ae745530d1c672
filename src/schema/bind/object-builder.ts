import { compile, evaluate, literal } from '../../accessor/engine.js';
import { USES_UNTIL_HOT } from '../../accessor/limits.js';
import type { Segment } from '../../path/segment.js';
import { putData } from '../../values/holder.js';
import type { Model, ObjectModel } from '../model/model.js';
import { ABSENT } from './input-node.js';

type BuildObject = (values: readonly unknown[]) => object;

/** Makes the objects of one model from the values of its members. Once it is hot, it does so as a literal would. */
class ObjectBuilder {
  readonly keys: readonly string[];
  readonly members: readonly Model[];
  readonly hasRest: boolean;
  private build: BuildObject;
  private uses = 0;

  constructor(model: ObjectModel) {
    this.keys = [...model.members().keys()];
    this.members = [...model.members().values()];
    this.hasRest = model.rest() !== undefined;
    this.build = closureBuilder(this.keys);
  }

  objectOf(values: readonly unknown[]): object {
    this.uses++;
    if (this.uses === USES_UNTIL_HOT) this.build = compile(this.keys, generatedBuilder, closureBuilder);
    return this.build(values);
  }
}

const builders = /* @__PURE__ */ new WeakMap<object, ObjectBuilder>();

export function objectBuilderOf(model: ObjectModel): ObjectBuilder {
  const known = builders.get(model.members);
  if (known) return known;
  const builder = new ObjectBuilder(model);
  builders.set(model.members, builder);
  return builder;
}

function closureBuilder(keys: readonly Segment[]): BuildObject {
  return (values) => {
    const object = {};
    for (let at = 0; at < keys.length; at++)
      if (values[at] !== ABSENT) putData(object, keys[at]!, values[at]);
    return object;
  };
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
