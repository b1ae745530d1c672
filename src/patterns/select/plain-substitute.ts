import { keysOf } from '../../kinds/children.js';
import { errorKeys } from '../../kinds/leaf.js';
import type { ValueKind } from '../../kinds/rules.js';
import type { Segment } from '../../path/segment.js';
import { isError, isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import type { MatchNode } from '../match-graph.js';
import { JsonKey } from './selection-steps.js';
import {
  defineHidden,
  defineHook,
  guardMembers,
  isShownBy,
  isStructure,
  jsonOf,
  mayHide,
} from './visibility.js';

/** What the copy holds for each child that is not simply kept by `omit`, or simply left out by `pick`. */
export type Outcomes = Map<unknown, unknown>;

export const LEFT_OUT: unique symbol = /* @__PURE__ */ Symbol('left out');

/** Gives a plain object the members of an instance that are not left out. */
export function fillOmitted(copy: Holder, { source }: MatchNode, kind: ValueKind, outcomes: Outcomes): void {
  const filler = new Filler('omit', copy, source, outcomes);
  const listed = isError(source) ? errorKeys(source) : keysOf(source, kind === 'leaf' ? 'instance' : kind);
  for (const key of new Set([...listed, ...filler.jsonKeys(), ...filler.changedKeys()])) filler.add(key);
  filler.finish();
}

/** Gives a plain object the members that were picked. One that a pattern names is shown, whatever the source did. */
export function fillPicked(copy: Holder, { source, state, steps }: MatchNode, outcomes: Outcomes): void {
  const isData = isPlainObject(source) && !mayHide(source);
  const filler = isData ? undefined : new Filler('pick', copy, source, outcomes);
  const named = new Set(steps.filter(({ isNamed }) => isNamed).map(({ key }) => key));
  for (const [key, value] of outcomes) {
    if (key instanceof JsonKey) {
      const isWanted = state.isDeep || state.hasWildcard;
      if (isWanted && !outcomes.has(key.name) && !(key.name in source)) filler?.add(key.name);
    } else if (!filler || named.has(key)) putData(copy, key as Segment, value);
    else filler.add(key as Segment);
  }
  filler?.finish();
}

/** Adds members to a plain object, so that it shows no more than its source. */
class Filler {
  private readonly json: unknown;
  private readonly mayHide: boolean;
  private readonly ofJson: Outcomes = new Map();
  private readonly originals = new Map<string, unknown>();

  constructor(
    private readonly verb: 'pick' | 'omit',
    private readonly copy: Holder,
    private readonly source: Holder,
    private readonly outcomes: Outcomes,
  ) {
    this.json = jsonOf(source);
    this.mayHide = mayHide(source);
    for (const [key, value] of outcomes) if (key instanceof JsonKey) this.ofJson.set(key.name, value);
  }

  jsonKeys(): string[] {
    return isStructure(this.json) ? Object.keys(this.json) : [];
  }

  changedKeys(): Segment[] {
    return [...this.outcomes.keys()].filter((key) => !(key instanceof JsonKey)) as Segment[];
  }

  add(key: Segment): void {
    const { copy, source, json, outcomes, ofJson } = this;
    if (outcomes.get(key) === LEFT_OUT || ofJson.get(key) === LEFT_OUT) return;
    const member = source[key];
    if (key === 'toJSON' && typeof member === 'function') return;
    const value = outcomes.has(key) ? outcomes.get(key) : member;
    const isInJson = Object(json) === json && Object.prototype.propertyIsEnumerable.call(json, key);
    const shown = isInJson && json !== source ? (json as Holder)[key] : member;
    if (!this.mayHide) putData(copy, key, value);
    else if (!isInJson || (shown === undefined && member !== undefined)) defineHidden(copy, key, value);
    else if (member !== undefined && isShownBy(member, shown)) this.show(key, value, member);
    else if (ofJson.has(key)) this.show(key, ofJson.get(key), shown);
    // Nothing that the JSON has of this member was picked.
    else if (this.verb === 'pick' && value !== member) defineHidden(copy, key, value);
    else this.show(key, shown, shown);
  }

  finish(): void {
    guardMembers(this.copy, this.source, this.originals);
    if (this.verb === 'omit' && Array.isArray(this.json)) defineHook(this.copy, 'toJSON', itemsOf);
  }

  private show(key: Segment, value: unknown, original: unknown): void {
    putData(this.copy, key, value);
    this.originals.set(String(key), original);
  }
}

function itemsOf(this: Holder): unknown[] {
  return Object.values(this);
}
