import type { Segments } from '../../path/segment.js';
import type { Model } from '../../schema/model/model.js';
import { readData } from '../../schema/model/read-data.js';
import { requireRoute, routeTo } from '../../schema/model/route.js';
import type { Messages } from '../../schema/wording.js';
import type { Conventions } from '../../text/conventions.js';
import { absentAlong, sortTextIssues, turnedMembers } from './absent-members.js';
import { isSameValue } from './changes.js';
import { scopeOf } from './check-scope.js';
import { Checker } from './checker.js';
import { emptyValueOf, withDefaults } from './defaults.js';
import { Draft } from './draft.js';
import { type Edit } from './edit.js';
import { EditListeners, everywhere } from './edit-listeners.js';
import { FieldStatuses, hasBadText } from './field-statuses.js';
import { Listeners } from './listeners.js';
import { fromRecord } from './loaded-values.js';
import { startsWith } from './path-tree.js';
import { type Indexes, type Row, Rows } from './rows.js';
import { Submission } from './submission.js';
import { followOptions } from './untagged-options.js';

/** A form's state, by segments. `createForm` puts the typed face on it, and the DOM layer uses it directly. */
export class Store {
  readonly draft = new Draft();
  initial: unknown;
  /** The first values, before defaults were filled in. */
  passedValues: unknown;
  statuses = new FieldStatuses();
  readonly rows = new Rows();
  readonly listeners = new Listeners();
  readonly edits: EditListeners = new EditListeners(this.listeners, this.draft);
  readonly checker: Checker;
  readonly submission: Submission = new Submission(this);
  readonly beforeSubmit = new Set<() => void>();
  readonly afterSubmit = new Set<() => void>();
  /** These run after a reset of a path, and after a load that keeps no edits. */
  readonly afterReset = new Set<(path: Segments) => void>();
  /** Goes up with every change. */
  version = 0;

  constructor(
    readonly root: Model,
    values: unknown,
    readonly conventions: Conventions,
    debounce: number,
    readonly messages: Messages | undefined,
  ) {
    this.checker = new Checker(this, debounce);
    this.load(values);
  }

  /** A snapshot, after which the next edit copies. To read one field, `draft.snapshot(path)` is cheaper. */
  get values(): unknown {
    return this.draft.snapshot([]);
  }

  set values(values: unknown) {
    this.draft.replace(values);
  }

  /** Takes new first values. `keepEdits` gives what the form then holds, if that is not just them. */
  load(record: unknown, keepEdits?: (loaded: unknown) => unknown): void {
    const passed = fromRecord(this.root, record ?? undefined);
    const loaded = withDefaults(this.root, passed) ?? emptyValueOf(this.root);
    this.values = keepEdits ? keepEdits(loaded) : loaded;
    this.passedValues = passed;
    this.initial = loaded;
    this.submission.forgetSent();
    if (!keepEdits) {
      this.rows.settle();
      this.reset();
      return;
    }
    this.statuses.below([], (status) => {
      status.emptied = undefined;
    });
    sortTextIssues(this.root, this.draft.live, this.statuses, []);
    this.checker.restart();
    this.edits.apartFrom(everywhere, () => this.announce([[]]));
  }

  reset(): void {
    this.values = this.initial;
    this.statuses = new FieldStatuses();
    this.rows.reset();
    this.submission.forgetAccepted();
    if (!this.submission.isUnderWay) this.submission.count = 0;
    this.checker.restart();
    this.edits.apartFrom(everywhere, () => this.announce([[]]));
    for (const listener of this.afterReset) listener([]);
  }

  /** Makes the present values the initial ones. */
  rebase(): void {
    this.initial = this.values;
    this.rows.settle();
    this.announce([]);
  }

  modelAt(path: Segments): Model | undefined {
    return routeTo(this.root, this.draft.live, path)[path.length];
  }

  routeTo(path: Segments, verb: string): Model[] {
    return requireRoute(this.root, this.draft.live, path, verb);
  }

  /** What a place held at first, wherever its row was then. */
  firstValueAt(path: Segments): unknown {
    const firstPath = this.rows.firstPathOf(path);
    return firstPath && readData(this.initial, firstPath);
  }

  /** Whether a place's first value was given, and is no default. */
  wasLoaded(path: Segments): boolean {
    const firstPath = this.rows.firstPathOf(path);
    return firstPath !== undefined && readData(this.passedValues, firstPath) !== undefined;
  }

  differsFromFirst(path: Segments): boolean {
    return !isSameValue(readData(this.draft.live, path), readData(this.initial, path));
  }

  blur(path: Segments): void {
    this.routeTo(path, 'blur');
    const status = this.statuses.at(path);
    if (status.isBlurred) return;
    status.isBlurred = true;
    status.isTouched = true;
    this.announce([path]);
  }

  /** Gives a list new rows, and has all that is known about the old ones follow them. `origins` are the rows' old indexes. */
  renumber(path: Segments, rows: Row[], origins: Indexes): void {
    const newIndexes: number[] = [];
    origins.forEach((origin, at) => {
      if (origin !== undefined) newIndexes[origin] = at;
    });
    const newIndex = (index: number): number | undefined => newIndexes[index];
    this.rows.replace(path, rows, newIndex);
    this.statuses.renumber(path, newIndex);
    this.submission.sent?.noteMove(path, newIndex);
  }

  /** As `renumber`, for a list that had `length` rows. Each keeps its key, and one without an origin is new. */
  rearrange(path: Segments, length: number, origins: Indexes): void {
    const old = this.rows.of(path, length);
    const rows = origins.map((origin) => (origin === undefined ? this.rows.newRow() : old[origin]!));
    this.renumber(path, rows, origins);
  }

  commit(edit: Edit, path: Segments, beforeListeners?: () => void): void {
    const route = routeTo(this.root, edit.values, path);
    const { values, depth, renewed = [], absentBefore = [] } = followOptions(this, edit, route, path);
    this.values = values;
    for (const name of renewed) this.statuses.renew([...path.slice(0, -1), name]);
    let changed = path.slice(0, depth);
    // Nothing is checked below an object that is not there.
    if (readData(values, changed.slice(0, -1)) == null) changed = [];

    const turned = turnedMembers(absentBefore, absentAlong(route, values, path), path);
    for (const place of turned) {
      this.statuses.forgetServerIssues(place);
      this.statuses.at(place).isFresh = true;
    }
    for (const place of [changed, ...turned]) sortTextIssues(this.root, values, this.statuses, place);
    const scope = scopeOf(values, routeTo(this.root, values, changed), changed);
    const toCheck = [changed, ...turned.filter((place) => !startsWith(place, scope))];
    const rechecked = toCheck.flatMap((place) =>
      this.checker.recheck(routeTo(this.root, values, place), place),
    );
    this.announce([changed, ...turned, ...rechecked], beforeListeners);
  }

  /** With no path, it tells only those who listen to the whole form, as for a change of its status. */
  announce(paths: readonly Segments[], beforeListeners?: () => void): void {
    this.version++;
    beforeListeners?.();
    this.listeners.notify(paths);
  }

  holdsBadText(path: Segments): boolean {
    return this.statuses.find(path)?.some(hasBadText) ?? false;
  }
}
