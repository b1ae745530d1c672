import { getOrAdd } from '../basics/get-or-add.js';
import { Walk } from '../kinds/walk.js';
import type { Holder } from '../values/holder.js';
import type { PatternState } from './pattern-state.js';
import type { PatternStep } from './pattern-steps.js';

/** An object that patterns lead to, in one state. */
export interface MatchNode {
  readonly source: Holder;
  readonly state: PatternState;
  readonly steps: (PatternStep & { node?: MatchNode })[];
  readonly parents: MatchNode[];
  /** Whether a copy must be made of it, because of a match in it or below it. */
  isAffected: boolean;
}

/** All that patterns reach from a target. An object met again in the same state is one node, so cycles stay cycles. */
export function matchGraph(
  target: object,
  start: PatternState,
  verb: string,
  stepsFrom: (source: object, state: PatternState, walk: Walk) => PatternStep[],
): { root: MatchNode; nodes: MatchNode[] } {
  const walk = new Walk(verb);
  const known = new Map<PatternState, Map<object, MatchNode>>();
  const nodes: MatchNode[] = [];

  function nodeOf(source: object, state: PatternState): MatchNode {
    const ofState = getOrAdd(known, state, () => new Map());
    const met = ofState.get(source);
    if (met) return met;
    walk.enter(source, '');
    const steps = stepsFrom(source, state, walk);
    walk.count(source, steps.length, '');
    const node: MatchNode = { source: source as Holder, state, steps, parents: [], isAffected: false };
    ofState.set(source, node);
    nodes.push(node);
    for (const step of node.steps) {
      if (step.state.isMatch || typeof step.value !== 'object' || step.value === null) continue;
      step.node = nodeOf(step.value, step.state);
      step.node.parents.push(node);
    }
    walk.leave();
    return node;
  }

  const root = nodeOf(target, start);
  markAffected(nodes.filter(({ steps }) => steps.some(({ state }) => state.isMatch)));
  return { root, nodes };
}

/** Marks nodes, and all that lead to them. */
export function markAffected(nodes: readonly MatchNode[]): void {
  const unmarked = [...nodes];
  for (let node = unmarked.pop(); node; node = unmarked.pop()) {
    if (node.isAffected) continue;
    node.isAffected = true;
    for (const parent of node.parents) unmarked.push(parent);
  }
}
