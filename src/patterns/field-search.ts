import { getOrAdd } from '../basics/get-or-add.js';
import { Inspector } from '../kinds/inspector.js';
import { isListable } from '../kinds/keyed.js';
import { isCopiedWhole, isList } from '../kinds/kind-of.js';
import { isBoxed, isMap, isPlainObject, isRegExp } from '../values/built-ins.js';
import { isPersistent } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { primitiveOf } from '../values/json-form.js';
import { hasBuiltInStorage, isPlatformObject } from '../values/runtime-objects.js';
import { type MatchNode, markAffected } from './match-graph.js';
import type { PatternState } from './pattern-state.js';
import { type PatternStep, stepsFrom } from './pattern-steps.js';

/** The key of a step into the content of a real Map or Set. */
export class Part {
  constructor(
    readonly position: number,
    readonly side: 'key' | 'value',
  ) {}
}

/**
 * Finds matches by own fields, listed or not, and in the content of real Maps and Sets. It runs no getter that a pattern does not
 * name. It has no recursion and remembers all that it has seen, since rows share machinery that is large and deep.
 */
export class FieldSearch {
  private readonly known = new Map<PatternState, Map<object, MatchNode>>();

  /** A field that holds `blank` has nothing to leave out. */
  constructor(private readonly blank?: unknown) {}

  reaches(value: unknown, state: PatternState): boolean {
    return typeof value === 'object' && value !== null && this.nodeOf(value, state).isAffected;
  }

  /** The steps at which a pattern ends, in an object or below it. */
  matchesIn(source: object, state: PatternState): PatternStep[] {
    const nodes = new Set([this.nodeOf(source, state)]);
    for (const { steps } of nodes) for (const { node } of steps) if (node?.isAffected) nodes.add(node);
    return [...nodes].flatMap(({ steps }) => steps.filter(({ node }) => !node));
  }

  /** Whether this is one value, such as a decimal, in which no match is named. Without its digits, its `toJSON` may never end. */
  staysWhole(source: object, state: PatternState): boolean {
    return primitiveOf(source) !== undefined && !this.matchesIn(source, state).some(({ isNamed }) => isNamed);
  }

  /** Whether a pattern ends at a step, or somewhere below it. */
  leadsToMatch({ value, state }: PatternStep): boolean {
    return state.isMatch || this.reaches(value, state);
  }

  nodeOf(source: object, state: PatternState): MatchNode {
    const unsearched: MatchNode[] = [];
    const affected: MatchNode[] = [];
    const meet = (object: object, at: PatternState): MatchNode =>
      getOrAdd(
        getOrAdd(this.known, at, () => new Map()),
        object,
        () => {
          const node = { source: object as Holder, state: at, steps: [], parents: [], isAffected: false };
          unsearched.push(node);
          return node;
        },
      );
    const root = meet(source, state);
    for (let node = unsearched.pop(); node; node = unsearched.pop()) {
      for (const step of allSteps(node.source, node.state)) {
        const { value, state: next } = step;
        if (value === this.blank || (!next.isMatch && (typeof value !== 'object' || value === null)))
          continue;
        const child = next.isMatch ? undefined : meet(value as object, next);
        child?.parents.push(node);
        node.steps.push(child ? { ...step, node: child } : step);
        if (!child || child.isAffected) affected.push(node);
      }
    }
    markAffected(affected);
    return root;
  }
}

/** Whether only its members say what an object holds, so that no copy can be made of it field by field. */
export function goesByMembers(source: object): boolean {
  return isPersistent(source) || isCopiedWhole(source);
}

function allSteps(source: object, state: PatternState): PatternStep[] {
  try {
    if (goesByMembers(source))
      return [...stepsFrom(source, state, new Inspector()), ...fieldSteps(source, state)];
    return [...fieldSteps(source, state), ...contentSteps(source, state)];
  } catch {
    // What cannot be looked into, such as a revoked proxy, shows nothing either.
    return [];
  }
}

/** The own fields at or below which a pattern may match, but for those that have been seen to. */
export function fieldSteps(
  source: object,
  state: PatternState,
  isSeen?: (key: string | symbol) => boolean,
): PatternStep[] {
  const steps: PatternStep[] = [];
  for (const key of fieldKeysOf(source)) {
    if (isSeen?.(key) || !(state.hasFilter || state.stepByKey(source, key))) continue;
    const field = Object.getOwnPropertyDescriptor(source, key);
    const isNamed = state.isNamed(source, key);
    const value = field?.get && isNamed ? (source as Holder)[key] : field?.value;
    const next = value === undefined ? undefined : state.step(source, key, value);
    if (next && (!next.isMatch || mayMatchField(source, key, state)))
      steps.push({ key, value, state: next, isNamed });
  }
  return steps.length > 0 && isCopiedWhole(source) ? steps.flatMap(matchesNear) : steps;
}

/** The machinery of a stored record is not walked. A match is looked for in its fields, and in the stores that they hold. */
function matchesNear(step: PatternStep): PatternStep[] {
  if (step.state.isMatch) return [step];
  const inner = isPlainObject(step.value) ? fieldSteps(step.value, step.state) : [];
  const match = inner.find(({ state, isNamed }) => state.isMatch && isNamed);
  return match ? [{ ...step, state: match.state }] : [];
}

function fieldKeysOf(source: object): (string | symbol)[] {
  if (Array.isArray(source) || Object.getPrototypeOf(source) === Object.prototype)
    return Reflect.ownKeys(source);
  if (ArrayBuffer.isView(source) || isBoxed(source) || isPersistent(source)) return [];
  // What else these have is the runtime's.
  return isRegExp(source) || isPlatformObject(source) ? Object.keys(source) : Reflect.ownKeys(source);
}

/** Whether a pattern ends at a field. */
export function matchesField(source: object, key: string | symbol, state: PatternState): boolean {
  return state.step(source, key)?.isMatch === true && mayMatchField(source, key, state);
}

/** In a collection or a stored record, a final wildcard or filter stands for the content alone. */
function mayMatchField(source: object, key: string | symbol, state: PatternState): boolean {
  const isCollection = isList(source) || isListable(source);
  if (isCollection && (key === 'size' || key === 'length')) return false;
  if (Array.isArray(source) && typeof key === 'string' && /^\d+$/.test(key)) return true;
  if (!isCollection && !isCopiedWhole(source)) return true;
  return state.isNamed(source, key);
}

function contentSteps(source: object, state: PatternState): PatternStep[] {
  if (!hasBuiltInStorage(source)) return [];
  const steps: PatternStep[] = [];
  [...source.entries()].forEach(([key, value], position) => {
    const step = isMap(source) ? key : position;
    const next = state.step(source, step, value);
    if (!next) return;
    steps.push({
      key: new Part(position, 'value'),
      value,
      state: next,
      isNamed: state.isNamed(source, step),
    });
    if (isMap(source) && next.isDeep && !next.isMatch)
      steps.push({ key: new Part(position, 'key'), value: key, state: next, isNamed: false });
  });
  return steps;
}
