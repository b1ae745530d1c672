import { getOrAdd } from '../basics/get-or-add.js';
import type { Filter } from '../path/filter.js';
import type { Comparison, Expression, Member, Operand, Operator } from '../path/filter-expression.js';
import { isEqual } from './is-equal.js';
import { orderOf } from './order.js';
import { dataReaderOf } from './read-member.js';

export type Test<T> = (child: T) => boolean;

/** Makes what reads a member of `@`, where `undefined` is an absent one. `other` is what it is compared with, if anything. */
export type ReaderMaker<T> = (member: Member, other?: Operand) => (child: T) => unknown;

const COMPARISONS: Record<Operator, (a: unknown, b: unknown) => boolean> = {
  '==': isEqual,
  '!=': (a, b) => !isEqual(a, b),
  '<': (a, b) => orderOf(a, b) < 0,
  '<=': (a, b) => orderOf(a, b) < 0 || isEqual(a, b),
  '>': (a, b) => orderOf(a, b) > 0,
  '>=': (a, b) => orderOf(a, b) > 0 || isEqual(a, b),
};

const tests = /* @__PURE__ */ new WeakMap<Filter, Test<unknown>>();

/** The function that says whether a child passes a filter. */
export function testOf(filter: Filter): Test<unknown> {
  return getOrAdd(tests, filter, () => expressionTest(filter.expression, dataReaderOf));
}

/** As `testOf`, for children whose members are read in some other way. */
export function expressionTest<T>(expression: Expression, readerOf: ReaderMaker<T>): Test<T> {
  if (expression.type === 'compare') return comparisonTest(expression, readerOf);
  if (expression.type === 'exists') {
    const read = readerOf(expression.member);
    return (child) => read(child) !== undefined;
  }
  if (expression.type === 'not') {
    const test = expressionTest(expression.part, readerOf);
    return (child) => !test(child);
  }
  const parts = expression.parts.map((part) => expressionTest(part, readerOf));
  if (expression.type === 'and') return (child) => parts.every((test) => test(child));
  return (child) => parts.some((test) => test(child));
}

function comparisonTest<T>({ left, operator, right }: Comparison, readerOf: ReaderMaker<T>): Test<T> {
  const sideOf = (side: Operand, other: Operand): ((child: T) => unknown) =>
    'literal' in side ? () => side.literal : readerOf(side.member, other);
  const [readLeft, readRight] = [sideOf(left, right), sideOf(right, left)];
  const holds = COMPARISONS[operator];
  return (child) => holds(readLeft(child), readRight(child));
}
