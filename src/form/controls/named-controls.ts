import { getOrAdd } from '../../basics/get-or-add.js';
import { pathOfFieldName } from '../../path/path-of-name.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { type Control, isBox } from './controls.js';

export interface PathControls {
  readonly path: readonly Segment[];
  /** In the order of the page. */
  readonly controls: readonly Control[];
}

interface Run {
  readonly key: string;
  readonly path: readonly Segment[];
  readonly controls: Control[];
}

/** The controls for each path. Adding or removing one costs only as much as the paths that this changes. */
export class NamedControls {
  /** By name, in which `[]` may stand for an index. */
  private readonly byName = new Map<string, Run>();
  private readonly byPath = new Map<string, Run>();
  private readonly nameOf = new Map<Control, Run>();
  private readonly pathOf = new Map<Control, Run>();
  private readonly changed = new Set<Run>();
  /** For each name with `[]`, the first place from which its controls have to be numbered anew. */
  private readonly unnumbered = new Map<Run, number>();

  has(control: Control): boolean {
    return this.nameOf.has(control);
  }

  all(): Control[] {
    return [...this.nameOf.keys()];
  }

  /** A name that is no path belongs to the page: a token, say. */
  add(control: Control): void {
    const pattern = pathOfFieldName(control.getAttribute('name') ?? '');
    const path = pattern?.at(-1) === WILDCARD ? pattern.slice(0, -1) : pattern;
    if (!path?.length) return;
    const run = runAt(this.byName, path);
    this.nameOf.set(control, run);
    const at = insertInOrder(run.controls, control);
    if (path.includes(WILDCARD)) this.renumberFrom(run, at);
    else this.place(control, path);
  }

  remove(control: Control): void {
    const run = this.nameOf.get(control);
    if (!run) return;
    this.nameOf.delete(control);
    const at = run.controls.lastIndexOf(control);
    run.controls.splice(at, 1);
    if (run.controls.length === 0) this.byName.delete(run.key);
    if (run.path.includes(WILDCARD)) this.renumberFrom(run, at);
    this.unplace(control);
  }

  /** The paths whose controls have changed since the last call, by their text. One that is gone has none. */
  takeChanges(): Map<string, PathControls> {
    for (const [run, from] of this.unnumbered) this.number(run, from);
    this.unnumbered.clear();
    const changes = new Map<string, PathControls>();
    for (const { key, path, controls } of this.changed) {
      if (controls.length === 0) this.byPath.delete(key);
      // The hidden twin of a checkbox is there for a post without scripts.
      const hasTwins = controls.some(isBox);
      changes.set(key, { path, controls: controls.filter(({ type }) => !hasTwins || type !== 'hidden') });
    }
    this.changed.clear();
    return changes;
  }

  private renumberFrom(run: Run, at: number): void {
    this.unnumbered.set(run, Math.min(at, this.unnumbered.get(run) ?? at));
  }

  /** The nth `lines[].sku` is that of line n, as in `bind`. */
  private number({ path, controls }: Run, from: number): void {
    const last = path.lastIndexOf(WILDCARD);
    const first = path.map((key) => (key === WILDCARD ? 0 : key));
    for (let at = from; at < controls.length; at++) this.place(controls[at]!, first.with(last, at));
  }

  private place(control: Control, path: readonly Segment[]): void {
    this.unplace(control);
    const run = runAt(this.byPath, path);
    insertInOrder(run.controls, control);
    this.pathOf.set(control, run);
    this.changed.add(run);
  }

  private unplace(control: Control): void {
    const run = this.pathOf.get(control);
    if (!run) return;
    this.pathOf.delete(control);
    run.controls.splice(run.controls.lastIndexOf(control), 1);
    this.changed.add(run);
  }
}

function runAt(runs: Map<string, Run>, path: readonly Segment[]): Run {
  const key = pathText(path);
  return getOrAdd(runs, key, () => ({ key, path, controls: [] }));
}

/** It looks from the end, where nearly every control goes. */
function insertInOrder(controls: Control[], control: Control): number {
  const precedes = (other: Control): boolean =>
    (other.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
  const at = controls.findLastIndex(precedes) + 1;
  controls.splice(at, 0, control);
  return at;
}
