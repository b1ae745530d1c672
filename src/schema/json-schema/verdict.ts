import type { Node } from './node.js';

/** An issue as zod's own checks raise it, before it is worded. */
export interface Fault {
  readonly code: string;
  readonly input: unknown;
  readonly path: readonly (string | number)[];
  readonly [detail: string]: unknown;
}

/** How a value fared under a node. */
export interface Verdict {
  readonly faults: Fault[];
  /** The members or items that a keyword has looked at. */
  readonly evaluated: Set<string | number>;
}

export type Judge = (node: Node, value: unknown) => Verdict;

export function fault(code: string, input: unknown, details?: object): Fault {
  return { code, input, path: [], ...details };
}

/** For a keyword that zod has no code for. */
export function customFault(keyword: string, input: unknown): Fault {
  return fault('custom', input, { params: { jsonSchemaKeyword: keyword } });
}

export function countFaults(
  origin: string,
  input: unknown,
  count: number,
  minimum = 0,
  maximum = Infinity,
): Fault[] {
  if (count < minimum) return [fault('too_small', input, { origin, minimum, inclusive: true })];
  return count > maximum ? [fault('too_big', input, { origin, maximum, inclusive: true })] : [];
}

/** Adds the faults of a member or an item, which now counts as evaluated. */
export function addBelow(verdict: Verdict, key: string | number, faults: readonly Fault[]): void {
  verdict.evaluated.add(key);
  for (const below of faults) verdict.faults.push({ ...below, path: [key, ...below.path] });
}

/** Several schemas may find the same fault. */
export function distinct(faults: Fault[]): Fault[] {
  if (faults.length < 2) return faults;
  const byKey = new Map<string, Fault>();
  for (const found of faults) {
    const { path, code, minimum, maximum, divisor, format, pattern, keys, params } = found;
    const key = JSON.stringify([path, code, minimum, maximum, divisor, format, pattern, keys, params]);
    if (!byKey.has(key)) byKey.set(key, found);
  }
  return [...byKey.values()];
}
