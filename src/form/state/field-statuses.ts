import type { Segment } from '../../path/segment.js';
import type { Model } from '../../schema/model/model.js';
import type { PlacedIssue } from '../../schema/result.js';
import { PathTree } from './path-tree.js';

export type BareIssue = Pick<PlacedIssue, 'code' | 'message'>;

/** What a form knows about one place, besides its value. It holds no path, so it can move with its row. */
export interface FieldStatus {
  /** What was typed. */
  text?: string | undefined;
  /** Why that did not convert. It hides `checks`, which could only say that the value is missing. */
  textIssue?: BareIssue | undefined;
  /** Where that issue waits while a condition makes the place absent. */
  textIssueWhileAbsent?: BareIssue | undefined;
  /** For a union without a tag, the arm that the person was last in. */
  option?: Model | undefined;
  checks?: readonly BareIssue[] | undefined;
  /** What `setIssues` said of the value. */
  serverIssues?: readonly BareIssue[] | undefined;
  /** What was last entered or set here. A blank may have become the default. */
  entry?: 'value' | 'blank' | undefined;
  /** What `set` was given for that entry, before defaults were filled in, and how many steps lead here. */
  given?: { value: unknown; depth: number } | undefined;
  /** What a loaded object still held when it was emptied, and so went. */
  emptied?: unknown;
  isTouched?: boolean;
  isBlurred?: boolean;
  /** Whether this place appeared after the last submit, which then has not touched it. */
  isFresh?: boolean;
  /** Whether `validate` was called for this place. A submit does that for the whole form. */
  isValidated?: boolean;
  /** For an entry of a record, the key that stays with it. */
  entryKey?: string;
}

export class FieldStatuses extends PathTree<FieldStatus> {
  at(path: readonly Segment[]): FieldStatus {
    const node = this.ensure(path);
    node.value ??= {};
    return node.value;
  }

  /** The issues at and below a path, or those that `choose` picks. */
  issues(
    path: readonly Segment[] = [],
    choose: (status: FieldStatus) => readonly BareIssue[] | undefined = issuesOf,
  ): PlacedIssue[] {
    const issues: PlacedIssue[] = [];
    this.below(path, (status, place) => {
      for (const { code, message } of choose(status) ?? [])
        issues.push({ path: place, code, message, origin: -1 });
    });
    return issues;
  }

  wasSubmitted(path: readonly Segment[]): boolean {
    const nearest = this.along(path).findLast(({ isFresh, isValidated }) => isFresh || isValidated);
    return nearest !== undefined && !nearest.isFresh;
  }

  markValidated(path: readonly Segment[]): void {
    this.at(path).isValidated = true;
    this.below(path, (status) => {
      status.isFresh = false;
    });
  }

  /** Forgets what was known of the old value at a path, and gives its status. */
  markEdited(path: readonly Segment[]): FieldStatus {
    this.forgetText(path);
    this.forgetServerIssues(path);
    this.forgetServerIssuesAbove(path);
    return this.at(path);
  }

  /** Forgets what was typed at and below a path, when the value there comes from elsewhere. */
  forgetText(path: readonly Segment[]): void {
    this.below(path, (status) => {
      status.text = undefined;
      status.textIssue = undefined;
      status.textIssueWhileAbsent = undefined;
      status.entry = undefined;
      status.given = undefined;
      status.emptied = undefined;
    });
  }

  /** It gives the places at and below the path that had any. */
  forgetServerIssues(path: readonly Segment[]): (readonly Segment[])[] {
    const places: (readonly Segment[])[] = [];
    this.below(path, (status, place) => {
      if (status.serverIssues) places.push(place);
      status.serverIssues = undefined;
    });
    return places;
  }

  /** Forgets those of a place and of the groups around it, the whole form among them. */
  forgetServerIssuesAbove(path: readonly Segment[]): void {
    for (const status of this.along(path)) status.serverIssues = undefined;
  }

  /** Makes a place as one that has just appeared. */
  renew(path: readonly Segment[]): void {
    this.markEdited(path).isFresh = true;
    this.below(path, (status) => {
      status.isBlurred = false;
      status.isTouched = false;
      status.isValidated = false;
    });
  }
}

export function issuesOf(status: FieldStatus | undefined): readonly BareIssue[] {
  if (status?.textIssue) return [status.textIssue];
  const checks = status?.checks ?? [];
  // A server that uses the same schema may say what the form has said already.
  const isNew = ({ message }: BareIssue): boolean => !checks.some((issue) => issue.message === message);
  return status?.serverIssues ? [...checks, ...status.serverIssues.filter(isNew)] : checks;
}

/** Whether something was typed that does not convert. A blank does not count. */
export function hasBadText({ textIssue }: FieldStatus): boolean {
  return textIssue !== undefined && textIssue.code !== 'required';
}

export function isSameIssues(a: readonly BareIssue[], b: readonly BareIssue[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ code, message }, at) => code === b[at]!.code && message === b[at]!.message)
  );
}
