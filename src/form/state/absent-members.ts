import type { Segments } from '../../path/segment.js';
import { absentMembers } from '../../schema/model/applying-members.js';
import type { Model } from '../../schema/model/model.js';
import { membersOf, modelFor } from '../../schema/model/model-at.js';
import { isFilled } from '../../schema/model/option-of.js';
import { readChild, readData } from '../../schema/model/read-data.js';
import { routeTo } from '../../schema/model/route.js';
import { isPlainObject } from '../../values/built-ins.js';
import type { FieldStatuses } from './field-statuses.js';

// A member whose condition does not hold keeps its value and its text in the form, and has no issues.

/** For each step of a path, the members that are absent from what holds that step. */
export type AbsentAlong = readonly (ReadonlySet<string> | undefined)[];

export function absentAlong(route: readonly Model[], values: unknown, path: Segments): AbsentAlong {
  return path.map((_, at) => {
    const model = route[at];
    const mayHaveAny = model?.type === 'union' || (model?.type === 'object' && model.absentIn);
    return mayHaveAny ? absentMembers(model, readData(values, path.slice(0, at))) : undefined;
  });
}

/** Whether a place is an absent member, or is within one. */
export function isAbsent(route: readonly Model[], values: unknown, path: Segments): boolean {
  const absent = absentAlong(route, values, path);
  return path.some((key, at) => absent[at]?.has(String(key)));
}

/** The members that an edit at a path has made appear or disappear. */
export function turnedMembers(before: AbsentAlong, after: AbsentAlong, path: Segments): Segments[] {
  return path.flatMap((_, at) => {
    const [was, is] = [before[at], after[at]];
    if (!was || !is) return [];
    const turned = [...was, ...is].filter((key) => was.has(key) !== is.has(key));
    return turned.map((key) => [...path.slice(0, at), key]);
  });
}

/** At and below a path, sets aside the issues of text in absent members, and brings back the others. */
export function sortTextIssues(root: Model, values: unknown, statuses: FieldStatuses, path: Segments): void {
  statuses.below(path, (status, place) => {
    const issue = status.textIssue ?? status.textIssueWhileAbsent;
    if (!issue) return;
    const isAside = isAbsent(routeTo(root, values, place), values, place);
    status.textIssue = isAside ? undefined : issue;
    status.textIssueWhileAbsent = isAside ? issue : undefined;
  });
}

/** Whether something was entered in an absent member of an object, or of an object within it. */
export function holdsAbsentEntry(model: Model, value: unknown): boolean {
  if (!isPlainObject(value)) return false;
  const absent = absentMembers(model, value);
  return [...membersOf(modelFor(model, value))].some(([key, member]) => {
    const held = readChild(value, key);
    return absent?.has(key) ? isFilled(member, held) : holdsAbsentEntry(member, held);
  });
}
