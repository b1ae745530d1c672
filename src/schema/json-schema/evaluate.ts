import { getOrAdd } from '../../basics/get-or-add.js';
import { checkList, checkObject, checkUnevaluated, missing } from './check-container.js';
import { kindFault, numberFaults, textFaults } from './check-leaf.js';
import { isJsonObject } from './json-value.js';
import { nearestVerdict } from './nearest-faults.js';
import type { Choice, Node } from './node.js';
import { customFault, distinct, type Fault, fault, type Judge, type Verdict } from './verdict.js';

/** For a value that is in an option of a union, the arms that lead to it. Only those speak of what is wrong. */
export type MeantArms = Map<unknown, readonly Node[]>;

const NO_KEYS: Verdict['evaluated'] = /* @__PURE__ */ new Set();

/** What is wrong with a value that must pass all these nodes. */
export function faultsOf(nodes: readonly Node[], value: unknown, meant?: MeantArms): Fault[] {
  if (value === undefined) return [missing()];
  if (nodes.length === 1 && isPlainLeaf(nodes[0]!, value)) return leafFaults(nodes[0]!, value);
  const { judge } = new Evaluation(meant);
  return distinct(nodes.flatMap((node) => judge(node, value).faults));
}

export function passes(nodes: readonly Node[], value: unknown): boolean {
  return faultsOf(nodes, value).length === 0;
}

/** One check of one value. It judges a shared node once for each part of the value, however many ways lead there. */
class Evaluation {
  private known: Map<Node, Map<unknown, Verdict>> | undefined;

  constructor(private readonly meant: MeantArms | undefined) {}

  readonly judge: Judge = (node, value) => {
    if (isPlainLeaf(node, value)) return { faults: leafFaults(node, value), evaluated: NO_KEYS };
    if (!node.isShared) return this.verdictOf(node, value);
    this.known ??= new Map();
    const byValue = getOrAdd(this.known, node, () => new Map<unknown, Verdict>());
    return getOrAdd(byValue, value, () => this.verdictOf(node, value));
  };

  private verdictOf(node: Node, value: unknown): Verdict {
    const verdict: Verdict = { faults: [], evaluated: new Set() };
    // OpenAPI wants `null` listed in an `enum` beside `nullable`.
    if (value === null && node.keywords.nullable && (node.values?.has('null') ?? true)) return verdict;
    const first = firstFault(node, value);
    if (first) return { ...verdict, faults: [first] };

    const isObject = isJsonObject(value);
    if (Array.isArray(value)) checkList(node, value, verdict, this.judge);
    else if (isObject) checkObject(node, value, verdict, this.judge);
    else verdict.faults.push(...limitFaults(node, value));
    this.checkInPlace(node, value, verdict);
    if (isObject && node.unevaluatedProperties)
      checkUnevaluated(node.unevaluatedProperties, value, verdict, this.judge);
    if (Array.isArray(value) && node.unevaluatedItems)
      checkUnevaluated(node.unevaluatedItems, value, verdict, this.judge);
    return { faults: distinct(verdict.faults), evaluated: verdict.evaluated };
  }

  private checkInPlace(node: Node, value: unknown, verdict: Verdict): void {
    for (const part of node.all) merge(verdict, this.judge(part, value));
    for (const choice of node.choices) this.checkChoice(choice, value, verdict);
    for (const { test, whenTrue, whenFalse } of node.conditionals) {
      const tested = this.judge(test, value);
      if (isValid(tested)) merge(verdict, tested);
      const branch = isValid(tested) ? whenTrue : whenFalse;
      if (branch) merge(verdict, this.judge(branch, value));
    }
    if (node.not && isValid(this.judge(node.not, value))) verdict.faults.push(notFault(node.not, value));
  }

  private checkChoice({ arms, isExclusive }: Choice, value: unknown, verdict: Verdict): void {
    const verdicts = arms.map((arm) => this.judge(arm, value));
    const passed = verdicts.filter(isValid);
    for (const armVerdict of passed) merge(verdict, armVerdict);
    if (isExclusive && passed.length > 1)
      verdict.faults.push(fault('invalid_union', value, { errors: [], inclusive: false }));
    if (passed.length > 0) return;
    const meant = arms.findIndex((arm) => this.meant?.get(value)?.includes(arm));
    merge(verdict, verdicts[meant] ?? nearestVerdict(verdicts, value));
  }
}

/** Most values are single, and meet one node alone. Those need none of the bookkeeping. */
function isPlainLeaf({ all, choices, conditionals, not }: Node, value: unknown): boolean {
  return typeof value !== 'object' && all.length + choices.length + conditionals.length === 0 && !not;
}

function leafFaults(node: Node, value: unknown): Fault[] {
  const first = firstFault(node, value);
  return first ? [first] : distinct(limitFaults(node, value));
}

function limitFaults(node: Node, value: unknown): Fault[] {
  if (typeof value === 'string') return textFaults(node, value);
  return typeof value === 'number' ? numberFaults(node, value) : [];
}

function firstFault(node: Node, value: unknown): Fault | undefined {
  if (value === undefined) return missing();
  if (node.isNever) return customFault('false', value);
  const isNotJson = typeof value === 'number' && !Number.isFinite(value);
  return isNotJson ? fault('invalid_type', value, { expected: 'number' }) : kindFault(node, value);
}

/** `not: { required }` forbids members, so its fault belongs on the last of them. */
function notFault({ keywords }: Node, value: unknown): Fault {
  const key = keywords.required?.at(-1);
  if (key === undefined || !isJsonObject(value) || Object.keys(keywords).length > 1)
    return customFault('not', value);
  return { ...customFault('false', value[key]), path: [key] };
}

function isValid({ faults }: Verdict): boolean {
  return faults.length === 0;
}

function merge(into: Verdict, { faults, evaluated }: Verdict): void {
  for (const found of faults) into.faults.push(found);
  for (const key of evaluated) into.evaluated.add(key);
}
