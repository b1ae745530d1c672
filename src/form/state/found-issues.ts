import type { Segments } from '../../path/segment.js';
import { check } from '../../schema/bind/check.js';
import { describeValueIssue } from '../../schema/bind/messages.js';
import { isRequired, type Model } from '../../schema/model/model.js';
import { routeTo } from '../../schema/model/route.js';
import type { PlacedIssue } from '../../schema/result.js';
import type { Messages } from '../../schema/wording.js';
import { withoutRefinements } from '../../schema/zod.js';
import { REQUIRED } from '../../text/value-issue.js';
import { isAbsent } from './absent-members.js';
import type { Draft } from './draft.js';
import { type BareIssue, type FieldStatus, type FieldStatuses, isSameIssues } from './field-statuses.js';
import { startsWith } from './path-tree.js';

// How what a check finds becomes the issues of a form's fields.

/** What a checker needs of its form. */
export interface Checked {
  readonly root: Model;
  readonly draft: Draft;
  readonly statuses: FieldStatuses;
  readonly messages: Messages | undefined;
  /** Tells listeners of the places that changed. With none, only the form's status has. */
  announce(changed: readonly Segments[]): void;
}

/** Replaces the issues within a scope, but for the superseded places. It gives the places that changed. */
export function recordIssues(
  form: Checked,
  values: unknown,
  scope: Segments,
  issues: readonly PlacedIssue[],
  superseded: readonly Segments[],
): Segments[] {
  const { statuses } = form;
  const found = new Map<FieldStatus, BareIssue[]>();
  for (const issue of issues) {
    const path = [...scope, ...issue.path];
    const status = statuses.at(path);
    found.set(status, [...(found.get(status) ?? []), rewordRequired(form, values, { ...issue, path })]);
  }
  const changed: Segments[] = [];
  statuses.below(scope, (status, path) => {
    const checks = found.get(status) ?? [];
    if (isSameIssues(status.checks ?? [], checks) || superseded.some((newer) => startsWith(path, newer)))
      return;
    status.checks = checks;
    changed.push(path);
  });
  return changed;
}

/** A field that was never filled reads as one that was emptied. */
export function rewordRequired(form: Checked, values: unknown, issue: PlacedIssue): PlacedIssue {
  const model =
    issue.code === 'required' ? routeTo(form.root, values, issue.path)[issue.path.length] : undefined;
  return model
    ? { ...issue, message: describeValueIssue(REQUIRED, model, undefined, issue.path, form.messages) }
    : issue;
}

/** What is wrong with a single value whatever its refinements will say. */
export function builtInIssues(
  form: Checked,
  route: readonly Model[],
  path: Segments,
): readonly PlacedIssue[] {
  const model = route[path.length];
  if (isAbsent(route, form.draft.live, path)) return [];
  if (model?.type !== 'leaf' || model.isPreprocessed || model.catches || model.kind === 'unknown') return [];
  const value = form.draft.snapshot(path);
  if (value == null && !isRequired(model)) return [];
  return check(withoutRefinements(model.inner), value, [], {
    mayWait: false,
    scope: path,
    messages: form.messages,
  }).issues;
}
