import { isSameLeaf } from '../../kinds/leaf.js';
import { isSameBuiltIn, isSameData } from '../../kinds/same-data.js';
import type { PathInput } from '../../path/segment.js';
import { toSegments } from '../../path/to-segments.js';
import { readPath } from '../../resolver/read.js';
import type { Holder } from '../../values/holder.js';
import type { ObjectModel } from '../model/model.js';
import { requireRoute } from '../model/route.js';
import type { AbsentIn } from '../zod.js';
import { seenMembers } from './seen-values.js';

/**
 * When a member applies: while the value at a path of its object is one of these, or while a function says so.
 *
 * @example
 * const isSepa: Condition = { path: 'method', oneOf: ['sepa'] };
 *
 * @see `docs/conditions.md`
 */
export type Condition<Values = Record<string, unknown>> =
  { readonly path: PathInput; readonly oneOf: readonly unknown[] } | ((values: Values) => unknown);

/** A member may have several, which must all hold. */
export type MemberConditions = readonly (readonly [key: string, condition: Condition])[];

type Test = (values: Holder) => boolean;

/**
 * Every conditional member starts out absent, and the conditions are asked until none changes its answer.
 * So their order does not matter, and conditions that wait for each other in a circle still come to an end.
 */
export function deciderOf(model: ObjectModel, conditions: MemberConditions): AbsentIn {
  const tests = new Map<string, Test[]>();
  for (const [key, condition] of conditions)
    tests.set(key, [...(tests.get(key) ?? []), testOf(model, condition)]);

  return (value) => {
    const seen = seenMembers(model, value);
    const properties = new Map(
      [...tests.keys()].map((key) => [key, Object.getOwnPropertyDescriptor(seen, key)]),
    );
    const absent = new Set(tests.keys());
    for (const key of absent) delete seen[key];

    const turnsOver = (key: string): boolean =>
      tests.get(key)!.every((test) => test(seen)) === absent.has(key);
    const turnOver = (key: string): void => {
      const property = properties.get(key);
      if (!absent.delete(key)) {
        absent.add(key);
        delete seen[key];
      } else if (property) Object.defineProperty(seen, key, property);
    };

    let isSettled = false;
    for (let pass = 0; pass < tests.size && !isSettled; pass++) {
      isSettled = true;
      for (const key of tests.keys()) {
        if (!turnsOver(key)) continue;
        turnOver(key);
        isSettled = false;
      }
    }
    return absent;
  };
}

function testOf(model: ObjectModel, condition: Condition): Test {
  if (typeof condition === 'function') return (values) => holds(condition, values);
  const path = toSegments(condition.path);
  requireRoute(model, undefined, path, 'make a condition of');
  return (values) => {
    const value = readPath(values, path);
    return condition.oneOf.some((wanted) => isSameData(wanted, value, isSameConstant));
  };
}

/** A constant may be any value, such as a decimal or a URL. */
function isSameConstant(wanted: unknown, value: unknown): boolean {
  return isSameBuiltIn(wanted, value) || isSameLeaf(wanted, value);
}

/** The values are not checked yet, so a function may trip over one that is missing or of another type. */
function holds(condition: (values: Holder) => unknown, values: Holder): boolean {
  try {
    return Boolean(condition(values));
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}
