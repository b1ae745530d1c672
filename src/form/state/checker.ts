import type { Segment } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import { check, type Outcome } from '../../schema/bind/check.js';
import { describeValueIssue } from '../../schema/bind/messages.js';
import type { Model } from '../../schema/model/model.js';
import { routeTo } from '../../schema/model/route.js';
import type { PlacedIssue } from '../../schema/result.js';
import { REQUIRED } from '../../text/value-issue.js';
import { type BareIssue, type FieldStatus, type FieldStatuses, isSameIssues } from './field-statuses.js';
import { startsWith } from './path-tree.js';

type Path = readonly Segment[];

/** An async check under way, and the places within it that have been checked again since. */
interface PendingCheck {
  readonly scope: Path;
  readonly superseded: Path[];
}

/**
 * Keeps a form's issues current. An edit is checked from the highest place that looks at it, which without
 * refinements is the field alone. So a keystroke neither costs the whole schema nor repeats another field's request.
 */
export class Checker {
  private readonly pending = new Set<PendingCheck>();

  constructor(
    private readonly root: Model,
    private readonly statuses: FieldStatuses,
    /** Told of the places whose issues a late result changed. */
    private readonly onLate: (changed: Path[]) => void,
  ) {}

  /** Checks after an edit at `path`. It gives the places whose issues changed at once. */
  recheck(values: unknown, route: readonly Model[], path: Path): Path[] {
    const depth = depthToCheck(values, route, path);
    const { outcome, changed } = this.start(values, route[depth]!, path.slice(0, depth));
    if (!(outcome instanceof Promise)) return changed;
    // The failure has become an issue, and `submit` will throw it.
    outcome.catch(() => {});
    if (this.pending.size === 0) return changed;
    // The field's old issues are about its old value, so they go while the check is under way.
    return [...changed, ...this.record(values, path, [], [])];
  }

  /** Checks everything, and waits for async checks. */
  async checkAll(values: unknown): Promise<Outcome> {
    const { outcome, changed } = this.start(values, this.root, []);
    this.onLate(changed);
    const settled = await outcome;
    return { ...settled, issues: settled.issues.map((issue) => this.rewordRequired(values, issue)) };
  }

  cancel(): void {
    this.pending.clear();
  }

  private start(
    values: unknown,
    model: Model,
    scope: Path,
  ): { outcome: Outcome | Promise<Outcome>; changed: Path[] } {
    for (const other of this.pending) {
      if (startsWith(other.scope, scope)) this.pending.delete(other);
      else if (startsWith(scope, other.scope)) other.superseded.push(scope);
    }
    let outcome: Outcome | Promise<Outcome>;
    try {
      outcome = check(model.schema, readPath(values, scope), [], { mayWait: true, scope });
    } catch (error) {
      outcome = Promise.reject(error);
    }
    if (!(outcome instanceof Promise))
      return { outcome, changed: this.record(values, scope, outcome.issues, []) };

    const pending = { scope, superseded: [] };
    this.pending.add(pending);
    const settle = (issues: readonly PlacedIssue[]): void => {
      if (!this.pending.has(pending)) return;
      this.pending.delete(pending);
      this.onLate(this.record(values, scope, issues, pending.superseded));
    };
    const late = outcome.then(
      (result) => {
        settle(result.issues);
        return result;
      },
      (error: unknown) => {
        settle([
          { path: [], code: 'unchecked', message: 'This could not be checked. Try again.', origin: -1 },
        ]);
        throw error;
      },
    );
    return { outcome: late, changed: [] };
  }

  /** Replaces the issues within a scope, but for the superseded places. It gives the places that changed. */
  private record(
    values: unknown,
    scope: Path,
    issues: readonly PlacedIssue[],
    superseded: readonly Path[],
  ): Path[] {
    const found = new Map<FieldStatus, BareIssue[]>();
    for (const issue of issues) {
      const path = [...scope, ...issue.path];
      const status = this.statuses.at(path);
      found.set(status, [...(found.get(status) ?? []), this.rewordRequired(values, { ...issue, path })]);
    }
    const changed: Path[] = [];
    this.statuses.below(scope, (status, path) => {
      const checks = found.get(status) ?? [];
      if (isSameIssues(status.checks ?? [], checks) || superseded.some((newer) => startsWith(path, newer)))
        return;
      status.checks = checks;
      changed.push(path);
    });
    return changed;
  }

  /** A field that was never filled reads as one that was emptied. */
  private rewordRequired(values: unknown, issue: PlacedIssue): PlacedIssue {
    const model =
      issue.code === 'required' ? routeTo(this.root, values, issue.path)[issue.path.length] : undefined;
    return model ? { ...issue, message: describeValueIssue(REQUIRED, model, undefined, issue.path) } : issue;
  }
}

/** How many steps of a path lead to the highest place that looks at the value at its end. */
function depthToCheck(values: unknown, route: readonly Model[], path: Path): number {
  let depth = 0;
  while (depth < path.length && route[depth]!.isSeparable && route[depth]!.type !== 'leaf') depth++;
  const model = route[depth]!;
  // For these, only the object can tell a member that is absent from one that is undefined.
  const needsParent = model.isExactlyOptional || (model.type === 'leaf' && model.kind === 'unknown');
  if (depth > 0 && needsParent && readPath(values, path.slice(0, depth)) === undefined) return depth - 1;
  return depth;
}
