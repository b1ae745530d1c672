import { refillBuiltIn } from '../copying/refill.js';
import { copyByFields } from '../copying/shallow-copy.js';
import { isSameSequence } from '../kinds/leaf.js';
import { isMap } from '../values/built-ins.js';
import { hasCustomOutput } from '../values/custom-output.js';
import type { Holder } from '../values/holder.js';
import { FieldSearch, fieldSteps, goesByMembers, Part } from './field-search.js';
import type { MatchNode } from './match-graph.js';
import type { PatternState } from './pattern-state.js';

/** Copies, field by field, the objects in which a `FieldSearch` finds a match. It shares all the others. */
export class FieldCopier {
  readonly search: FieldSearch;
  /** What each copy was made from. */
  readonly sources = new Map<unknown, object>();
  private readonly copies = new Map<MatchNode, unknown>();
  private readonly unfilled: MatchNode[] = [];

  /** `byMembers` copies what `goesByMembers`. A match gives way to the `replacement`, or is removed if there is none. */
  constructor(
    private readonly byMembers: (value: object, state: PatternState) => unknown,
    private readonly replacement?: unknown,
  ) {
    this.search = new FieldSearch(replacement);
  }

  copyOf(value: unknown, state: PatternState): unknown {
    if (!this.search.reaches(value, state)) return value;
    const copy = this.begin(this.search.nodeOf(value as object, state));
    for (let node = this.unfilled.pop(); node; node = this.unfilled.pop()) this.fill(node);
    return copy;
  }

  /** Takes the matches out of the fields of an object of our own making, and says whether it had any. */
  clear(copy: object, state: PatternState, isSeen?: (key: string | symbol) => boolean): boolean {
    const steps = fieldSteps(copy, state, isSeen).filter((step) => this.search.leadsToMatch(step));
    for (const { key, value, state: next } of steps)
      putField(copy, key as PropertyKey, next.isMatch ? this.replacement : this.copyOf(value, next));
    return steps.length > 0;
  }

  /** As `clear`, but says whether the collection still has its content. */
  clearCollection(copy: object, state: PatternState): boolean {
    const contentOf = (): unknown[] => [...(copy as Iterable<unknown>)].flat();
    const content = contentOf();
    if (!this.clear(copy, state)) return true;
    try {
      return isSameSequence(contentOf(), content);
    } catch {
      return false;
    }
  }

  private begin(node: MatchNode): unknown {
    if (this.copies.has(node)) return this.copies.get(node);
    const { source, state } = node;
    const isByMembers = goesByMembers(source);
    const copy = isByMembers ? this.byMembers(source, state) : shellOf(source);
    this.copies.set(node, copy);
    this.sources.set(copy, source);
    if (!isByMembers) this.unfilled.push(node);
    return copy;
  }

  private fill(node: MatchNode): void {
    const copy = this.copies.get(node) as object;
    const parts: [Part, unknown][] = [];
    for (const step of node.steps) {
      if (step.node && !step.node.isAffected) continue;
      const value = step.node ? this.begin(step.node) : this.replacement;
      if (step.key instanceof Part) parts.push([step.key, value]);
      else putField(copy, step.key as PropertyKey, value);
    }
    if (parts.length > 0 && (copy instanceof Map || copy instanceof Set)) putParts(copy, node.source, parts);
  }
}

/** What cannot be copied gives a plain object of its fields. If it chose what to show of them, none of them shows. */
function shellOf(source: Holder): object {
  try {
    return copyByFields(source);
  } catch {
    const shell = {};
    for (const key of Object.keys(source)) {
      const { value } = Object.getOwnPropertyDescriptor(source, key)!;
      if (typeof value === 'function') continue;
      Object.defineProperty(shell, key, { value, enumerable: !hasCustomOutput(source), configurable: true });
    }
    return shell;
  }
}

function putField(copy: object, key: PropertyKey, value: unknown): void {
  if (value === undefined) Reflect.deleteProperty(copy, key);
  else if (Object.hasOwn(copy, key)) Object.defineProperty(copy, key, { value, writable: true });
}

function putParts(
  copy: Map<unknown, unknown> | Set<unknown>,
  source: object,
  parts: [Part, unknown][],
): void {
  const entries = [...(source as Map<unknown, unknown>).entries()];
  const removed = new Set<number>();
  for (const [{ position, side }, value] of parts) {
    if (value === undefined) removed.add(position);
    entries[position]![side === 'value' && isMap(copy) ? 1 : 0] = value;
  }
  refillBuiltIn(
    copy,
    entries.filter((_, position) => !removed.has(position)),
  );
}
