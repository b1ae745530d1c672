import type { Segments } from '../../path/segment.js';
import { convertControl } from '../../schema/bind/bind-input.js';
import { ownIssue } from '../../schema/bind/check.js';
import { ABSENT } from '../../schema/bind/input-node.js';
import { expectedOf } from '../../schema/bind/issue-facts.js';
import { isInChosenArms } from '../../schema/model/route.js';
import type { PlacedIssue } from '../../schema/result.js';
import { defOf } from '../../schema/zod.js';
import type { Conventions } from '../../text/conventions.js';
import { absentAlong } from './absent-members.js';
import { dropEmptied, isFirstText, restoreEmptied, valueIfBlank } from './blanks.js';
import { editDraft } from './edit.js';
import { isRecordEntry } from './set-value.js';
import type { Store } from './store.js';

interface EntrySettings {
  /** For a control whose text has a fixed form, whatever the form's locale. */
  conventions?: Conventions | undefined;
  /** Why there is no text to convert, for a control that withholds text it cannot read. */
  textIssue?: string | undefined;
  /** The value that the entry stands for, if that is known already, and converting it would not give it exactly. */
  restored?: { readonly value: unknown } | undefined;
  /** Whether the entry came with the page, rather than from a person. */
  isPreset?: boolean;
  /** Called when the state is new, and no listener has heard of it yet. */
  beforeListeners?: () => void;
}

/** Takes what a person entered: text, or what a control gives in its place. */
export function enter(
  store: Store,
  path: Segments,
  entry: unknown,
  { conventions = store.conventions, textIssue, restored, isPreset, beforeListeners }: EntrySettings = {},
): void {
  const route = store.routeTo(path, 'set');
  const model = route.at(-1)!;
  const converted = convertControl(model, entry, {
    conventions,
    scope: path,
    messages: store.messages,
  });
  let issues: readonly PlacedIssue[] = textIssue
    ? [ownIssue({ code: 'invalid_type', message: textIssue, expected: expectedOf(model) }, store.messages)]
    : converted.issues;
  const given = textIssue ? undefined : converted.value;
  const first = store.firstValueAt(path);
  let value = given;
  if (restored) {
    value = restored.value;
    issues = [];
  } else if (
    issues.every(({ code }) => code === 'required') &&
    isFirstText(entry, given, first, conventions)
  ) {
    value = first;
    issues = [];
  } else if (given == null && issues.length === 0) value = valueIfBlank(model, first);
  // An emptied entry of a record stays, or its control would vanish under the person's hands.
  const isRemoval = value === undefined && !isRecordEntry(route, path);
  const absentBefore = absentAlong(route, store.draft.live, path);
  const restoredDepth = restoreEmptied(store, route, path);
  const written = editDraft(store.draft, route, path, isRemoval ? ABSENT : value);
  const edit = { ...written, depth: Math.min(written.depth, restoredDepth) };

  const status = store.statuses.markEdited(path);
  status.text = typeof entry === 'string' ? entry : undefined;
  status.entry = given == null ? 'blank' : 'value';
  status.isTouched ||= !isPreset;
  if (isInChosenArms(route, edit.values, path)) {
    for (const issue of issues) {
      // A blank is the schema's to report, unless it would coerce one into a value.
      if (issue.code === 'required' && defOf(model.inner).coerce !== true) continue;
      store.statuses.at([...path, ...issue.path]).textIssue = issue;
    }
  }
  const dropped = { ...dropEmptied(store, edit, route, path), absentBefore };
  store.edits.apartFrom(
    () => isPreset === true,
    () => store.commit(dropped, path, beforeListeners),
  );
}
