import { getOrAdd } from '../../basics/get-or-add.js';
import { isListable, isSpellable } from '../../kinds/keyed.js';
import { MAX_DEPTH } from '../../kinds/walk.js';
import { entrySteps } from '../../patterns/entry-names.js';
import type { PatternState } from '../../patterns/pattern-state.js';
import { isBoxed, isError, isSet } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import { hasJsonForm } from '../../values/json-form.js';
import { JsonViews } from './json-views.js';

export const MAX_VALUES = 1_000_000;
const CIRCULAR = '[circular]';
const UNREADABLE = '[unreadable]';
const TOO_DEEP = '[too deep]';
const TOO_LARGE = '[too large]';
const ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

type State = PatternState | undefined;

/** Gives the state at a child. */
type StepTo = (key: unknown, child: unknown) => State;

/** Makes the JSON data of one call of `redact`. */
export class Redactor {
  private readonly ancestors = new Set<object>();
  private readonly views: JsonViews;
  /** Matched values that the `toJSON` of an ancestor had in hand. */
  private secrets: readonly unknown[] = [];
  private depth = 0;
  private left = MAX_VALUES;

  constructor(private readonly replacement: unknown) {
    this.views = new JsonViews(replacement, (value, state) => this.dataOf(() => value, '', state));
  }

  /** The data for what `read` gives. It is `undefined` for what JSON leaves out. */
  dataOf(read: () => unknown, key: unknown, state: State): unknown {
    this.left--;
    const { secrets, depth } = this;
    let entered: object | undefined;
    try {
      const value = read();
      if (value === undefined || typeof value === 'symbol') return undefined;
      if (typeof value === 'function' && !hasJsonForm(value)) return undefined;
      if (state?.isMatch || this.isSecret(value)) return this.replacement;
      if (Object(value) !== value) return primitiveData(value);
      const source = this.views.sourceOf(value as object);
      if (this.ancestors.has(source)) return CIRCULAR;
      if (depth >= MAX_DEPTH) return TOO_DEEP;
      entered = source;
      this.ancestors.add(source);
      this.depth++;
      return this.objectData(value as object, key, state);
    } catch {
      // The message of what was thrown may itself hold a secret.
      return state?.isMatch ? this.replacement : UNREADABLE;
    } finally {
      if (entered) this.ancestors.delete(entered);
      this.secrets = secrets;
      this.depth = depth;
    }
  }

  private objectData(source: object, key: unknown, state: State): unknown {
    if (ArrayBuffer.isView(source) && source.byteLength > this.left) return TOO_LARGE;
    let form: unknown = source;
    if (hasJsonForm(source)) {
      const { json, secrets } = this.views.jsonOf(source, String(key), state);
      if (secrets.length > 0) this.secrets = [...this.secrets, ...secrets];
      form = Array.isArray(json) && isListable(source) ? source : json;
    }
    if (typeof form !== 'object' || form === null)
      return this.isSecret(form) ? this.replacement : primitiveData(form);
    if (isBoxed(form)) return primitiveData(form.valueOf());
    if (Array.isArray(form)) return this.itemsData(form, state);
    if (isSet(form)) return this.itemsData(this.firstOf(form), state);
    const stepTo = state && entrySteps(source, state);
    if (isListable(form)) return this.entriesData(this.firstOf(form), stepTo);
    const data = {};
    for (const name of isError(form) ? new Set([...ERROR_KEYS, ...Object.keys(form)]) : Object.keys(form)) {
      const isOver = this.left <= 0;
      const value = isOver ? TOO_LARGE : this.childData(form, name, state, stepTo);
      if (value !== undefined) putData(data, name, value);
      if (isOver) break;
    }
    return data;
  }

  private childData(holder: object, key: string | number, state: State, stepTo: StepTo | undefined): unknown {
    const read = (): unknown => (holder as Holder)[key];
    if (!state?.hasFilter) return this.dataOf(read, key, stepTo?.(key, undefined));
    try {
      const child = read();
      return this.dataOf(() => child, key, stepTo!(key, child));
    } catch {
      // What a filter cannot test may be a match.
      this.left--;
      return UNREADABLE;
    }
  }

  private itemsData(items: readonly unknown[], state: State): unknown {
    // So that a huge sparse array does not use up what its neighbours need.
    if (items.length > MAX_VALUES) return TOO_LARGE;
    const data: unknown[] = [];
    const stepTo: StepTo | undefined = state && ((at, item) => state.step(items, at, item));
    for (let at = 0; at < items.length; at++) {
      if (this.left <= 0) return [...data, TOO_LARGE];
      data.push(this.childData(items, at, state, stepTo) ?? null);
    }
    return data;
  }

  private entriesData(entries: [unknown, unknown][], stepTo: StepTo | undefined): unknown {
    if (entries.length > this.left) return TOO_LARGE;
    const dataAt = (key: unknown, value: unknown, shown = value): unknown =>
      this.dataOf(() => shown, isSpellable(key) ? key : '', stepTo?.(key, value));
    if (!entries.every(([key]) => isSpellable(key)))
      return entries.map(([key, value]) => [
        isSpellable(key) ? key : (dataAt(key, value, key) ?? null),
        dataAt(key, value) ?? null,
      ]);
    const lists = new Map<string, unknown[]>();
    for (const [key, value] of entries) {
      const data = dataAt(key, value);
      if (data !== undefined) getOrAdd(lists, String(key), () => []).push(data);
    }
    return Object.fromEntries(Array.from(lists, ([name, list]) => [name, list.length > 1 ? list : list[0]]));
  }

  /** A collection may have no end. One that is cut short has cost its items all the same. */
  private firstOf<T>(collection: Iterable<T>): T[] {
    const items: T[] = [];
    for (const item of collection) {
      items.push(item);
      if (items.length <= this.left) continue;
      this.left = 0;
      break;
    }
    return items;
  }

  private isSecret(value: unknown): boolean {
    const isInText = (secret: unknown): boolean =>
      typeof value === 'string' && Object(secret) !== secret && value.includes(String(secret));
    return this.secrets.some((secret) => secret === value || isInText(secret));
  }
}

export function primitiveData(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  // Adding zero turns -0 into 0, as JSON does.
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : null;
  return typeof value === 'symbol' || typeof value === 'function' ? undefined : value;
}
