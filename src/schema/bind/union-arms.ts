import { isSameData } from '../../kinds/same-data.js';
import { pathText } from '../../path/path-text.js';
import type { Conventions } from '../../text/conventions.js';
import { isPlainNumber } from '../../text/parse-number.js';
import { isPlainObject } from '../../values/built-ins.js';
import { putData } from '../../values/holder.js';
import type { Model, UnionModel } from '../model/model.js';
import { userCodeIn } from '../user-code.js';
import { attempt } from './attempt.js';
import type { Attempt, Converter } from './converter.js';
import type { InputNode } from './input-node.js';
import { mayPass } from './trials.js';

/** The reading of a union that has no tag. */
export function bestArm(
  converter: Converter,
  union: UnionModel,
  node: InputNode,
  conventions: Conventions,
): Attempt {
  const { value } = node;
  if (node.children || node.items || value === undefined)
    return armForGroup(converter, union, node, conventions);
  const key = { model: union, source: value, step: 'union' };
  if (typeof value !== 'string' && mayPass(converter.trial(union.schema, value, key)))
    return { value, issues: [], filled: 1 };
  const holdsText = union.arms.some((arm) => arm.type === 'leaf' && /^(string|unknown)$/.test(arm.kind));
  return armForText(
    converter,
    union,
    node,
    holdsText ? { ...conventions, ignoresLabels: true } : conventions,
  );
}

/** The first arm that takes the text. */
function armForText(
  converter: Converter,
  union: UnionModel,
  node: InputNode,
  conventions: Conventions,
): Attempt {
  const arms = armsToTry(union, node, { isGroup: false });
  const readings: Attempt[] = [];
  const readingAt = (at: number): Attempt => {
    readings[at] ??= attempt(converter, () => {
      // The union has counted the element already, and the arm will count it again.
      if (node.exists) converter.filled--;
      return converter.convert(arms[at]!, node, conventions);
    });
    return readings[at];
  };
  for (const [at, arm] of withRespellingLast(arms, node.value, conventions)) {
    const reading = readingAt(at);
    // Text that is unclear as a number must not quietly become a string instead.
    if (isAmbiguous(reading)) return reading;
    if (reading.issues.length > 0) continue;
    // The user's checks are run on trial only if there is a choice to make.
    if (userCodeIn(arm.schema) !== 'none' && !arms.some((_, other) => isRival(readingAt(other), reading)))
      return reading;
    if (mayPass(converter.trial(arm.schema, reading.value, { model: arm, source: node.value, step: 'arm' })))
      return reading;
  }
  return bestOf(readings);
}

/** As a number, a file's "15%" loses its sign, and as a time "9:05" gains a zero. So an arm that takes it as it stands comes first. */
function withRespellingLast(arms: Model[], text: unknown, { readNumber }: Conventions): [number, Model][] {
  const inOrder = [...arms.entries()];
  if (typeof text !== 'string') return inOrder;
  const isAmount = readNumber !== undefined && !isPlainNumber(text);
  if (!isAmount && !arms.some((arm) => respellsTime(arm, text))) return inOrder;
  const rank = (arm: Model): number => Number((isAmount && readsNumbers(arm)) || respellsTime(arm, text));
  return inOrder.sort(([, a], [, b]) => rank(a) - rank(b));
}

function respellsTime(arm: Model, text: string): boolean {
  return arm.type === 'leaf' && arm.limits.format === 'time' && arm.limits.pattern?.test(text) === false;
}

function readsNumbers(arm: Model): boolean {
  if (arm.type !== 'leaf' || arm.isPreprocessed) return false;
  return arm.kind === 'number' || arm.kind === 'bigint' || arm.options?.some(Number.isFinite) === true;
}

/** The arm that takes the most of a group, with the fewest issues. Of several such, the first whose checks pass. */
function armForGroup(
  converter: Converter,
  union: UnionModel,
  node: InputNode,
  conventions: Conventions,
): Attempt {
  const arms = armsToTry(union, node, { isGroup: true });
  const readings = arms.map((arm) =>
    attempt(converter, () =>
      arm.type === 'leaf'
        ? converter.convert(arm, node, conventions)
        : converter.container(arm, node, conventions),
    ),
  );
  const chosen = chooseReading(converter, union, readings);
  return union.isExclusive ? withRivals(chosen, readings, node) : chosen;
}

function chooseReading(converter: Converter, union: UnionModel, readings: readonly Attempt[]): Attempt {
  const best = bestOf(readings);
  const isTied = (reading: Attempt): boolean => !isBetter(best, reading);
  if (best.issues.length > 0 || !readings.some((other) => isTied(other) && isRival(other, best))) return best;
  const key = { model: union, source: pathText(converter.trail) };
  const passing = readings.find(
    (reading, at) =>
      isTied(reading) && mayPass(converter.trial(union.schema, reading.value, { ...key, step: `arm ${at}` })),
  );
  return passing ?? best;
}

/** To see whether several arms fit, zod needs what was given for the others too. */
function withRivals(chosen: Attempt, readings: readonly Attempt[], { children }: InputNode): Attempt {
  if (!isPlainObject(chosen.value) || chosen.issues.length > 0) return chosen;
  const value = { ...chosen.value };
  for (const rival of readings) {
    if (rival.issues.length > 0 || rival.filled === 0 || !isPlainObject(rival.value)) continue;
    for (const [key, member] of Object.entries(rival.value))
      if (member !== undefined && children?.has(key) && !Object.hasOwn(value, key))
        putData(value, key, member);
  }
  return { ...chosen, value };
}

/** Leaves for text and containers for a group, if the union has any. Lists come first for a list, and else last. */
function armsToTry(union: UnionModel, { isList }: InputNode, { isGroup }: { isGroup: boolean }): Model[] {
  const fitting = union.arms.filter((arm) => (arm.type === 'leaf') !== isGroup);
  const arms = fitting.length > 0 ? fitting : union.arms;
  const likeness = (arm: Model): number => Number((arm.type === 'list') === isList);
  return arms.toSorted((a, b) => likeness(b) - likeness(a));
}

function isAmbiguous({ issues }: Attempt): boolean {
  return issues[0]?.code === 'ambiguous';
}

function isRival(other: Attempt, reading: Attempt): boolean {
  if (other === reading) return false;
  return other.issues.length > 0 ? isAmbiguous(other) : !isSameData(other.value, reading.value);
}

function bestOf(readings: readonly Attempt[]): Attempt {
  return readings.reduce((best, reading) => (isBetter(reading, best) ? reading : best));
}

function isBetter(reading: Attempt, other: Attempt): boolean {
  if (reading.filled !== other.filled) return reading.filled > other.filled;
  return reading.issues.length < other.issues.length;
}
