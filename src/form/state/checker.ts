import type { Segment } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import { check, type Outcome } from '../../schema/bind/check.js';
import { describeRefusal } from '../../schema/bind/messages.js';
import type { Model } from '../../schema/model/model.js';
import { routeTo } from '../../schema/model/route.js';
import type { Problem } from '../../schema/result.js';
import { REQUIRED } from '../../text/refusal.js';
import { isSameMessages, type Message, type Note, type Notes } from './notes.js';
import { startsWith } from './path-tree.js';

type Path = readonly Segment[];

/** An async check under way, and the places within it that have been checked again since. */
interface Pending {
  readonly scope: Path;
  readonly superseded: Path[];
}

/**
 * Keeps a form's issues current. An edit is checked from the highest place that looks at it, which without
 * refinements is the field alone. So a keystroke neither costs the whole schema nor repeats another field's request.
 */
export class Checker {
  private readonly pending = new Set<Pending>();

  constructor(
    private readonly root: Model,
    private readonly notes: Notes,
    /** Told of the places whose issues a late result changed. */
    private readonly onLate: (changed: Path[]) => void,
  ) {}

  /** Checks after an edit at `path`. It gives the places whose issues changed at once. */
  recheck(values: unknown, route: readonly Model[], path: Path): Path[] {
    let depth = 0;
    while (depth < path.length && route[depth]!.isSeparable && route[depth]!.type !== 'leaf') depth++;
    const model = route[depth]!;
    // For these, only the object can tell a member that is absent from one that is undefined.
    if (
      depth > 0 &&
      (model.isExactlyOptional || (model.type === 'leaf' && model.kind === 'unknown')) &&
      readPath(values, path.slice(0, depth)) === undefined
    )
      depth--;
    const { outcome, changed } = this.start(values, route[depth]!, path.slice(0, depth));
    if (!(outcome instanceof Promise)) return changed;
    // The failure has become an issue, and `submit` will throw it.
    outcome.catch(() => {});
    return [...changed, ...(this.pending.size > 0 ? this.record(values, path, [], []) : [])];
  }

  /** Checks everything, and waits for async checks. */
  async checkAll(values: unknown): Promise<Outcome> {
    const { outcome, changed } = this.start(values, this.root, []);
    this.onLate(changed);
    const settled = await outcome;
    return { ...settled, problems: settled.problems.map((problem) => this.worded(values, problem)) };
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
      outcome = check(model.schema, readPath(values, scope), [], true);
    } catch (error) {
      outcome = Promise.reject(error);
    }
    if (!(outcome instanceof Promise))
      return { outcome, changed: this.record(values, scope, outcome.problems, []) };

    const pending = { scope, superseded: [] };
    this.pending.add(pending);
    const settle = (problems: readonly Problem[]): void => {
      if (this.pending.delete(pending)) this.onLate(this.record(values, scope, problems, pending.superseded));
    };
    const late = outcome.then(
      (result) => {
        settle(result.problems);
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

  private record(
    values: unknown,
    scope: Path,
    problems: readonly Problem[],
    superseded: readonly Path[],
  ): Path[] {
    const found = new Map<Note, Message[]>();
    for (const problem of problems) {
      const path = [...scope, ...problem.path];
      const note = this.notes.at(path);
      found.set(note, [...(found.get(note) ?? []), this.worded(values, { ...problem, path })]);
    }
    const changed: Path[] = [];
    this.notes.below(scope, (note, path) => {
      const checks = found.get(note) ?? [];
      if (isSameMessages(note.checks ?? [], checks) || superseded.some((newer) => startsWith(path, newer)))
        return;
      note.checks = checks;
      changed.push(path);
    });
    return changed;
  }

  /** A field that was never filled reads as one that was emptied. */
  private worded(values: unknown, problem: Problem): Problem {
    const model =
      problem.code === 'required' ? routeTo(this.root, values, problem.path)[problem.path.length] : undefined;
    return model ? { ...problem, message: describeRefusal(REQUIRED, model, undefined) } : problem;
  }
}
