import type { Segment } from '../../path/segment.js';
import type { PlacedIssue } from '../../schema/result.js';
import { PathTree } from './path-tree.js';

export type BareIssue = Pick<PlacedIssue, 'code' | 'message'>;

/** What a form knows about one place, besides its value. It holds no path, so it can move with its row. */
export interface FieldStatus {
  /** What was typed. */
  text?: string | undefined;
  /** Why that did not convert. It hides `checks`, which could only say that the value is missing. */
  textIssue?: BareIssue | undefined;
  checks?: readonly BareIssue[] | undefined;
  isTouched?: boolean;
  isBlurred?: boolean;
  /** Whether this place appeared after the last submit, which then has not touched it. */
  isFresh?: boolean;
}

export class FieldStatuses extends PathTree<FieldStatus> {
  isSubmitted = false;

  at(path: readonly Segment[]): FieldStatus {
    const node = this.ensure(path);
    node.value ??= {};
    return node.value;
  }

  /** The issues at and below a path. */
  issues(path: readonly Segment[] = []): PlacedIssue[] {
    const issues: PlacedIssue[] = [];
    this.below(path, (status, place) => {
      for (const { code, message } of issuesOf(status))
        issues.push({ path: place, code, message, origin: -1 });
    });
    return issues;
  }

  wasSubmitted(path: readonly Segment[]): boolean {
    return this.isSubmitted && !this.along(path).some((status) => status.isFresh);
  }

  markSubmitted(): void {
    this.isSubmitted = true;
    this.below([], (status) => {
      status.isFresh = false;
    });
  }

  /** Forgets what was typed at and below a path, when the value there comes from elsewhere. */
  forgetText(path: readonly Segment[]): void {
    this.below(path, (status) => {
      status.text = undefined;
      status.textIssue = undefined;
    });
  }
}

export function issuesOf(status: FieldStatus | undefined): readonly BareIssue[] {
  return status?.textIssue ? [status.textIssue] : (status?.checks ?? []);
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
