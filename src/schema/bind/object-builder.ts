import { USES_UNTIL_HOT } from '../../accessor/limits.js';
import type { Segment } from '../../path/segment.js';
import { putData } from '../../values/holder.js';
import type { Model, ObjectModel } from '../model/model.js';
import { ABSENT } from './input-node.js';

export type BuildObject = (values: readonly unknown[]) => object;
export type BuilderCompiler = (keys: readonly Segment[]) => BuildObject;

/** Makes the objects of one model from the values of its members. Once it is hot, it may be compiled. */
class ObjectBuilder {
  readonly keys: readonly string[];
  readonly members: readonly Model[];
  readonly hasRest: boolean;
  #build: BuildObject;
  #uses = 0;

  constructor(model: ObjectModel) {
    this.keys = [...model.members().keys()];
    this.members = [...model.members().values()];
    this.hasRest = model.rest() !== undefined;
    this.#build = closureBuilder(this.keys);
  }

  objectOf(values: readonly unknown[], compileBuilder: BuilderCompiler | undefined): object {
    if (compileBuilder) {
      this.#uses++;
      if (this.#uses === USES_UNTIL_HOT) this.#build = compileBuilder(this.keys);
    }
    return this.#build(values);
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

export function closureBuilder(keys: readonly Segment[]): BuildObject {
  return (values) => {
    const object = {};
    for (let at = 0; at < keys.length; at++)
      if (values[at] !== ABSENT) putData(object, keys[at]!, values[at]);
    return object;
  };
}
