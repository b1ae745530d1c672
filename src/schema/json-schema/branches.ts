import { getOrAdd } from '../../basics/get-or-add.js';
import { passes } from './evaluate.js';
import { memberOf } from './json-value.js';
import { type Choice, type JsonObject, type Node, partsOf } from './node.js';

type Test = (values: JsonObject) => boolean;

/** The schemas that apply to an object only at times: `then`, `else`, dependencies, and the arms of choices in those. */
export class Branches {
  private readonly ways = new Map<Node, { from: Node; holds: Test }[]>();
  private readonly always: ReadonlySet<Node>;
  readonly nodes: readonly Node[];

  /** `settled` are the choices that a union around the object has made. */
  constructor(parts: readonly Node[], settled: ReadonlySet<Choice>) {
    this.always = new Set(parts);
    const ownKeys = new Set(parts.flatMap(({ properties }) => [...(properties?.keys() ?? [])]));
    const reached = new Set(parts);
    for (const from of reached) {
      const add = (node: Node | undefined, holds: Test): void => {
        if (!node) return;
        reached.add(node);
        getOrAdd(this.ways, node, () => []).push({ from, holds });
      };
      for (const part of from.all) add(part, () => true);
      for (const { test, whenTrue, whenFalse } of from.conditionals) {
        add(whenTrue, (values) => passes([test], values));
        add(whenFalse, (values) => !passes([test], values));
      }
      for (const choice of from.choices.filter((each) => !settled.has(each)))
        for (const arm of choice.arms) add(arm, armTest(arm, ownKeys));
    }
    this.nodes = [...reached].filter((node) => !this.always.has(node));
  }

  /** Whether any of these branches applies to an object. */
  anyApplies(branches: readonly Node[], values: JsonObject): boolean {
    const known = new Map<Node, boolean>();
    const applies = (node: Node): boolean =>
      this.always.has(node) ||
      getOrAdd(known, node, () =>
        this.ways.get(node)!.some(({ from, holds }) => applies(from) && holds(values)),
      );
    return branches.some(applies);
  }
}

/** An arm applies while the constants that it wants of the object's own members are there. */
function armTest(arm: Node, ownKeys: ReadonlySet<string>): Test {
  const constants = partsOf([arm])
    .flatMap(({ properties }) => [...(properties ?? [])])
    .filter(([key, member]) => ownKeys.has(key) && partsOf([member]).some(({ values }) => values));
  return (values) => constants.every(([key, member]) => passes([member], memberOf(values, key)));
}
