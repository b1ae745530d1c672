import { isPlainObject } from '../../values/built-ins.js';
import { hasPrivateState } from '../../values/class-source.js';
import { hasCustomOutput, INSPECT } from '../../values/custom-output.js';
import { defineMember, type Holder } from '../../values/holder.js';
import { hasJsonForm, jsonFormOf } from '../../values/json-form.js';

// What an object shows in JSON and on the console, for a plain object that takes its place and must show no more.

type Inspect = (value: unknown, options: object) => string;

/** Whether an object may hide something, so that its getters could give it away. */
export function mayHide(source: object): boolean {
  if (hasCustomOutput(source)) return true;
  return hasPrivateState(source) || Reflect.ownKeys(source).length > Object.keys(source).length;
}

/** What `toJSON` gives. It is `null` if that throws, and the object itself if it has none. */
export function jsonOf(source: object): unknown {
  try {
    return hasJsonForm(source) ? jsonFormOf(source) : source;
  } catch {
    return null;
  }
}

/** Whether some JSON has members or items. */
export function isStructure(json: unknown): json is Holder {
  return isPlainObject(json) || Array.isArray(json);
}

/** Whether a part of some JSON shows all that the JSON of a value would. */
export function isShownBy(value: unknown, json: unknown, seen = new Set<unknown>()): boolean {
  if (Object.is(value, json) || value === undefined || typeof value === 'function') return true;
  if (typeof value !== 'object' || value === null) return String(value as string | number) === json;
  if (value instanceof Date && value.getTime() === json) return true;
  if (seen.has(value)) return true;
  const form = jsonOf(value);
  const shown = typeof json === 'object' && json !== null ? jsonOf(json) : json;
  if (Object(form) !== form || Object(shown) !== shown) return Object.is(form, shown);
  seen.add(value);
  const isShown = Object.entries(form as object).every(([key, inner]) =>
    isShownBy(inner, (shown as Holder)[key], seen),
  );
  seen.delete(value);
  return isShown;
}

/** Adds a member that can be read and does not show. Once it is assigned to, it is an ordinary one. */
export function defineHidden(copy: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(copy, key, {
    get: () => value,
    set(this: object, next: unknown) {
      defineMember(this, key, next);
    },
    enumerable: false,
    configurable: true,
  });
}

/** Gives a copy a method that is no member of it. */
export function defineHook(copy: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(copy, key, { value, writable: true, enumerable: false, configurable: true });
}

/** Has the console show of these members only those that it shows of the source. `originals` has what each stands for. */
export function guardMembers(copy: Holder, source: object, originals: ReadonlyMap<string, unknown>): void {
  const isSurelyShown = (key: string, original: unknown): boolean => {
    const field = Object.getOwnPropertyDescriptor(source, key);
    return !(INSPECT in source) && field?.enumerable === true && 'value' in field && field.value === original;
  };
  const doubtful = [...originals].filter(([key, original]) => !isSurelyShown(key, original));
  if (doubtful.length === 0) return;
  const given = new Map(doubtful.map(([key]) => [key, copy[key]]));
  // The same object each time, so that the console sees a cycle.
  const view: Holder = {};
  defineHook(copy, INSPECT, function (this: Holder, depth: number | null, _: unknown, inspect: Inspect) {
    const shows = consoleTest(source, depth, inspect);
    for (const key of Object.keys(view)) delete view[key];
    for (const [key, value] of Object.entries(this)) {
      const isDoubtful = given.has(key) && Object.is(given.get(key), value);
      if (!isDoubtful || shows([key, originals.get(key)])) defineMember(view, key, value);
    }
    return view;
  });
}

/** As `guardMembers`, for a plain array or Map. The console shows all of its content or none. */
export function guardContent(copy: object, source: object, originals: readonly unknown[]): void {
  defineHook(copy, INSPECT, function (this: object, depth: number | null, _: unknown, inspect: Inspect) {
    return consoleTest(source, depth, inspect)(originals) ? this : '[hidden]';
  });
}

/** Only its text says what the console shows of an object. Values count as shown if each of their words is in that. */
function consoleTest(
  source: object,
  depth: number | null,
  inspect: Inspect,
): (values: readonly unknown[]) => boolean {
  const wordsOf = (value: unknown, levels: number): string[] => {
    const options = { depth: (depth ?? Infinity) + levels, maxStringLength: null, breakLength: Infinity };
    return inspect(value, options).match(/[\p{L}\p{N}]+/gu) ?? [];
  };
  const shown = new Set(['Object', 'Array', ...wordsOf(source, isStructure(source) ? 0 : 2)]);
  return (values) => values.every((value) => wordsOf(value, -1).every((word) => shown.has(word)));
}
