import { refillBuiltIn } from '../copying/refill.js';
import { copyByFields } from '../copying/shallow-copy.js';
import { isSameSequence } from '../kinds/leaf.js';
import { isMap } from '../values/built-ins.js';
import { hasCustomOutput, INSPECT } from '../values/custom-output.js';
import type { Holder } from '../values/holder.js';
import { primitiveOf } from '../values/json-form.js';
import { FieldSearch, fieldSteps, goesByMembers, Part } from './field-search.js';
import type { MatchNode } from './match-graph.js';
import type { PatternState } from './pattern-state.js';

/** As a replacement, it makes a field that throws when it is read. */
const UNREADABLE = /* @__PURE__ */ Symbol('unreadable');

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

  /**
   * Whether this is one value that is made of a match, as a decimal is of its digits. Its methods may never end without that, so no copy
   * may have its class. Text is safe to take away. For the rest, it is printed from a copy in which reading a match throws.
   */
  wouldSpoil(source: object, state: PatternState): boolean {
    const primitive = this.replacement === UNREADABLE ? undefined : primitiveOf(source);
    if (primitive === undefined) return false;
    if (this.search.matchesIn(source, state).every(({ value }) => typeof value === 'string')) return false;
    const trial = new FieldCopier(() => UNREADABLE, UNREADABLE).copyOf(source, state);
    return !Object.is(primitiveOf(trial as object), primitive) || printsUnreadable(trial as Holder);
  }

  private begin(node: MatchNode): unknown {
    if (this.copies.has(node)) return this.copies.get(node);
    const { source, state } = node;
    if (goesByMembers(source)) return this.keep(node, this.byMembers(source, state));
    const isSpoilt = this.wouldSpoil(source, state);
    if (isSpoilt && this.search.staysWhole(source, state)) return this.keep(node, source);
    if (isSpoilt && this.replacement !== undefined) return this.keep(node, this.replacement);
    this.unfilled.push(node);
    const ofClass = isSpoilt ? undefined : fieldCopyOf(source);
    return this.keep(node, ofClass ?? plainFieldsOf(source));
  }

  private keep(node: MatchNode, copy: unknown): unknown {
    this.copies.set(node, copy);
    this.sources.set(copy, node.source);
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

function fieldCopyOf(source: object): object | undefined {
  try {
    return copyByFields(source);
  } catch {
    return undefined;
  }
}

/** A plain object of the fields of what cannot be copied. If that chose what to show of them, none of them shows. */
export function plainFieldsOf(source: object): Holder {
  const copy = {};
  const enumerable = !hasCustomOutput(source);
  for (const key of Object.keys(source)) {
    const { value } = Object.getOwnPropertyDescriptor(source, key)!;
    if (typeof value === 'function') continue;
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  }
  return copy;
}

function putField(copy: object, key: PropertyKey, value: unknown): void {
  if (value === undefined) Reflect.deleteProperty(copy, key);
  else if (value === UNREADABLE) Reflect.defineProperty(copy, key, { get: refuseRead });
  else if (Object.hasOwn(copy, key)) Object.defineProperty(copy, key, { value, writable: true });
}

class UnreadableError extends Error {}

function refuseRead(): never {
  throw new UnreadableError();
}

function printsUnreadable(trial: Holder): boolean {
  const print = trial[INSPECT];
  try {
    if (typeof print === 'function') print.call(trial, 0, {}, () => '');
    return false;
  } catch (error) {
    return error instanceof UnreadableError;
  }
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
