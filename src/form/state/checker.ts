import type { Segments } from '../../path/segment.js';
import { check, type Outcome, ownIssue } from '../../schema/bind/check.js';
import { type Model } from '../../schema/model/model.js';
import type { PlacedIssue } from '../../schema/result.js';
import { isAbsent } from './absent-members.js';
import { AsyncScopes } from './async-scopes.js';
import { scopeOf } from './check-scope.js';
import { builtInIssues, type Checked, recordIssues, rewordRequired } from './found-issues.js';
import { startsWith } from './path-tree.js';

/** An async check under way or waiting for quiet, and the places within it that have been checked again since. */
interface PendingCheck {
  readonly scope: Segments;
  readonly superseded: Segments[];
  timer?: ReturnType<typeof setTimeout>;
}

const UNCHECKED = { code: 'unchecked', message: 'This could not be checked. Try again.' };

/**
 * Keeps a form's issues current. An edit is checked from the highest place that looks at it, which without
 * refinements is the field alone. So a keystroke neither costs the whole schema nor repeats another field's request.
 */
export class Checker {
  readonly #pending = new Set<PendingCheck>();
  readonly #asyncScopes = new AsyncScopes();

  constructor(
    private readonly form: Checked,
    private readonly debounce: number,
  ) {}

  get isValidating(): boolean {
    return this.#pending.size > 0;
  }

  /** Drops what is under way, and checks values that are new as a whole. */
  restart(): void {
    this.#checkUnawaited(this.form.root, []);
  }

  /** Checks after an edit at `path`. It gives the places whose issues changed at once. */
  recheck(route: readonly Model[], path: Segments): Segments[] {
    const scope = scopeOf(this.form.draft.live, route, path);
    const model = route[scope.length]!;
    const values = this.form.draft.live;
    if (isAbsent(route, values, scope)) {
      this.#supersede(scope);
      return recordIssues(this.form, values, scope, [], []);
    }
    const mustWait = this.debounce > 0 && this.#asyncScopes.mayBeAsync(model.schema);
    if (mustWait) this.#checkWhenQuiet(model, scope);
    const changed = mustWait ? undefined : this.#checkUnawaited(model, scope);
    // The field's old issues are about its old value, so they go while the check is under way.
    return changed ?? recordIssues(this.form, values, path, builtInIssues(this.form, route, path), []);
  }

  /** Checks everything, and waits for async checks. */
  async checkAll(): Promise<Outcome> {
    const { root, draft } = this.form;
    const values = draft.snapshot([]);
    const { outcome, changed } = this.#start(root, []);
    this.form.announce(changed);
    const settled = await outcome;
    return { ...settled, issues: settled.issues.map((issue) => rewordRequired(this.form, values, issue)) };
  }

  /** Checks the scope of a path at once, and waits for async checks. It gives the places that have issues. */
  async checkAround(route: readonly Model[], path: Segments): Promise<Segments[]> {
    const scope = scopeOf(this.form.draft.live, route, path);
    if (isAbsent(route, this.form.draft.live, scope)) return [];
    const { outcome, changed } = this.#start(route[scope.length]!, scope);
    this.form.announce(changed);
    return (await outcome).issues.map((issue) => [...scope, ...issue.path]);
  }

  /** Whether a list of this length is valid if each of its rows is, and no answer is due for a row at its old index. */
  mayCheckRowsAlone(route: readonly Model[], path: Segments, length: number): boolean {
    const list = route.at(-1)!;
    if (list.type !== 'list' || route.some(({ isSeparable, type }) => !isSeparable || type === 'leaf'))
      return false;
    // A condition further up may look at the rows.
    if (route.some((model) => model.type === 'object' && model.absentIn)) return false;
    const { min = 0, max = Infinity } = list.limits;
    if (length < Number(min) || length > Number(max) || this.form.statuses.find(path)?.value?.checks?.length)
      return false;
    return ![...this.#pending].some(({ scope }) => startsWith(scope, path) || startsWith(path, scope));
  }

  /** It gives the places that changed, unless the answer is still out. */
  #checkUnawaited(model: Model, scope: Segments): Segments[] | undefined {
    const { outcome, changed } = this.#start(model, scope);
    if (!(outcome instanceof Promise)) return changed;
    // The failure has become an issue, and `submit` will throw it.
    outcome.catch(() => {});
    return undefined;
  }

  #checkWhenQuiet(model: Model, scope: Segments): void {
    this.#supersede(scope);
    const run = (): void => this.form.announce(this.#checkUnawaited(model, scope) ?? []);
    this.#pending.add({ scope, superseded: [], timer: setTimeout(run, this.debounce) });
  }

  #supersede(scope: Segments): void {
    for (const other of this.#pending) {
      if (startsWith(other.scope, scope)) {
        clearTimeout(other.timer);
        this.#pending.delete(other);
      } else if (startsWith(scope, other.scope)) other.superseded.push(scope);
    }
  }

  #start(model: Model, scope: Segments): { outcome: Outcome | Promise<Outcome>; changed: Segments[] } {
    const { draft } = this.form;
    // They only choose the arms of unions, and a change of arm never writes in place.
    const values = draft.live;
    const preferredAt = (path: Segments): Model | undefined =>
      this.form.statuses.find([...scope, ...path])?.value?.option;
    this.#supersede(scope);
    let outcome: Outcome | Promise<Outcome>;
    try {
      const settings = { mayWait: true, scope, isForm: true, preferredAt, messages: this.form.messages };
      outcome = check(model.schema, draft.snapshot(scope), [], settings);
      if (this.debounce > 0) this.#asyncScopes.learn(model.schema, outcome);
    } catch (error) {
      outcome = Promise.reject(error);
    }
    if (!(outcome instanceof Promise))
      return { outcome, changed: recordIssues(this.form, values, scope, outcome.issues, []) };

    const pending = { scope, superseded: [] };
    this.#pending.add(pending);
    const settle = (issues: readonly PlacedIssue[]): void => {
      if (!this.#pending.has(pending)) return;
      this.#pending.delete(pending);
      this.form.announce(recordIssues(this.form, values, scope, issues, pending.superseded));
    };
    const late = outcome.then(
      (result) => {
        settle(result.issues);
        return result;
      },
      (error: unknown) => {
        settle([ownIssue(UNCHECKED, this.form.messages)]);
        throw error;
      },
    );
    return { outcome: late, changed: [] };
  }
}
