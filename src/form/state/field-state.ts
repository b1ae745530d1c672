import { kindOf } from '../../kinds/kind-of.js';
import type { Segment } from '../../path/segment.js';
import { toPublicIssue } from '../../schema/bind/check.js';
import type { Issue } from '../../schema/result.js';
import { textOf } from '../../text/text-of.js';
import { isFile } from '../../values/built-ins.js';
import { hasBadText, isSameIssues } from './field-statuses.js';
import { PathTree } from './path-tree.js';
import type { Store } from './store.js';

/**
 * All that a control needs to show one field.
 *
 * @example
 * const { text, issues }: FieldState = form.field('customer.name');
 *
 * @see `docs/forms.md`
 */
export interface FieldState<V = unknown> {
  readonly value: V;
  /** What was typed, even if it does not convert. Otherwise the value as text. */
  readonly text: string;
  /** The issues at and below the path. */
  readonly issues: readonly Issue[];
  /** Whether it differs from what the form began with. */
  readonly dirty: boolean;
  /** Whether the person has typed in it or left it, or has submitted the form. */
  readonly touched: boolean;
  /** Whether the person has left it or has submitted the form: the time to show its issues. */
  readonly blurred: boolean;
}

/** Snapshots of a store's fields. Each stays the same object until something in it changes. */
export class FieldStates {
  readonly #cache = new PathTree<{ version: number; state: FieldState }>();

  constructor(private readonly store: Store) {}

  at(path: readonly Segment[]): FieldState {
    const { version } = this.store;
    const known = this.#cache.find(path)?.value;
    if (known?.version === version) return known.state;
    if (!known) this.store.routeTo(path, 'read');
    const state = this.#compute(path, known?.state);
    this.#cache.ensure(path).value = { version, state };
    return state;
  }

  #compute(path: readonly Segment[], old: FieldState | undefined): FieldState {
    const { statuses, draft, conventions } = this.store;
    const value = draft.snapshot(path);
    const status = statuses.find(path)?.value;
    const issues = statuses.issues(path).map(toPublicIssue);
    const hasSameIssues =
      old &&
      isSameIssues(old.issues, issues) &&
      issues.every((issue, at) => issue.path === old.issues[at]!.path);
    const wasSubmitted = statuses.wasSubmitted(path);
    let dirty = this.store.differsFromFirst(path);
    let touched = wasSubmitted;
    statuses.below(path, (inner) => {
      dirty ||= hasBadText(inner);
      touched ||= inner.isTouched === true;
    });
    const state = {
      value,
      text: status?.text ?? (kindOf(value) === 'leaf' && !isFile(value) ? textOf(value, conventions) : ''),
      issues: hasSameIssues ? old.issues : issues,
      dirty,
      touched,
      blurred: wasSubmitted || status?.isBlurred === true,
    };
    const keys = Object.keys(state) as (keyof FieldState)[];
    return old && keys.every((key) => Object.is(state[key], old[key])) ? old : state;
  }
}
