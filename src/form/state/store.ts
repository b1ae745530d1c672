import { pathError } from '../../path/path-error.js';
import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { hasPath } from '../../resolver/exists.js';
import { readPath } from '../../resolver/read.js';
import { convertInput } from '../../schema/bind/bind-input.js';
import type { Outcome } from '../../schema/bind/check.js';
import { ABSENT, InputNode } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import { childModels, membersOf } from '../../schema/model/model-at.js';
import { isInChosenArms, requireRoute, routeTo } from '../../schema/model/route.js';
import type { PlacedIssue } from '../../schema/result.js';
import { defOf } from '../../schema/zod.js';
import type { Conventions } from '../../text/conventions.js';
import { isList } from '../../values/kind.js';
import { Checker } from './checker.js';
import { emptyValueOf, withDefaults } from './defaults.js';
import { type Edit, editAt, emptiedDepth } from './edit.js';
import { FieldStatuses, hasBadText } from './field-statuses.js';
import { Listeners } from './listeners.js';

type Path = readonly Segment[];

interface EntrySettings {
  /** For a control whose text has a fixed form, whatever the form's locale. */
  conventions?: Conventions | undefined;
  /** Why there is no text to convert, for a control that withholds text it cannot read. */
  textIssue?: string | undefined;
  /** Whether the entry came with the page, rather than from a person. */
  isPreset?: boolean;
  /** Called when the state is new, and no listener has heard of it yet. */
  beforeListeners?: () => void;
}

/** A form's state, by segments. `createForm` puts the typed face on it, and the DOM layer uses it directly. */
export class Store {
  values: unknown;
  initial: unknown;
  statuses = new FieldStatuses();
  readonly listeners = new Listeners();
  readonly afterSubmit = new Set<() => void>();
  /** Goes up with every change. */
  version = 0;
  private checker!: Checker;

  constructor(
    readonly root: Model,
    readonly passedValues: unknown,
    readonly conventions: Conventions,
  ) {
    this.initial = withDefaults(root, passedValues ?? undefined) ?? emptyValueOf(root);
    this.reset();
  }

  reset(): void {
    this.checker?.cancel();
    this.values = this.initial;
    this.statuses = new FieldStatuses();
    this.checker = new Checker(this.root, this.statuses, (changed) => this.announce(changed));
    this.announce([[], ...this.checker.recheck(this.values, [this.root], [])]);
  }

  /** Makes the present values the initial ones. */
  rebase(): void {
    this.initial = this.values;
    this.version++;
  }

  modelAt(path: Path): Model | undefined {
    return routeTo(this.root, this.values, path)[path.length];
  }

  routeTo(path: Path, verb: string): Model[] {
    return requireRoute(this.root, this.values, path, verb);
  }

  set(path: Path, value: unknown): void {
    const route = this.routeTo(path, 'set');
    const isUnchanged =
      value === undefined ? !hasPath(this.values, path) : Object.is(readPath(this.values, path), value);
    if (isUnchanged && this.statuses.find(path)?.value?.text === undefined && !this.holdsBadText(path))
      return;
    let edit: Edit = { values: this.values, depth: path.length };
    if (!isUnchanged)
      edit = editAt(
        this.values,
        route,
        path,
        value === undefined ? ABSENT : withDefaults(route.at(-1)!, value),
      );
    this.statuses.forgetText(path);
    this.commit(edit, path);
  }

  /** Takes what a person entered: text, or what a control gives in its place. */
  enter(
    path: Path,
    entry: unknown,
    { conventions = this.conventions, textIssue, isPreset, beforeListeners }: EntrySettings = {},
  ): void {
    const route = this.routeTo(path, 'set');
    const model = route.at(-1)!;
    const converted = convertInput(model, new InputNode(entry), { conventions, scope: path });
    const issues: readonly PlacedIssue[] = textIssue
      ? [{ path: [], code: 'invalid_type', message: textIssue, origin: -1 }]
      : converted.issues;
    const valueIfBlank = issues.length === 0 && !model.hasOutputDefault ? model.getDefault?.() : undefined;
    const value = textIssue || converted.value === undefined ? valueIfBlank : converted.value;
    // An emptied entry of a record stays, or its control would vanish under the person's hands.
    const isRecordEntry = path.length > 0 && !membersOf(route.at(-2)!).has(String(path.at(-1)));
    const edit = editAt(this.values, route, path, value === undefined && !isRecordEntry ? ABSENT : value);

    this.statuses.forgetText(path);
    const status = this.statuses.at(path);
    status.text = typeof entry === 'string' ? entry : undefined;
    status.isTouched ||= !isPreset;
    if (isInChosenArms(route, edit.values, path)) {
      for (const issue of issues) {
        // A blank is the schema's to report, unless it would coerce one into a value.
        if (issue.code === 'required' && defOf(model.inner).coerce !== true) continue;
        this.statuses.at([...path, ...issue.path]).textIssue = issue;
      }
    }
    this.commit(this.dropEmptied(edit, route, path), path, beforeListeners);
  }

  blur(path: Path): void {
    this.routeTo(path, 'blur');
    const status = this.statuses.at(path);
    if (status.isBlurred) return;
    status.isBlurred = true;
    status.isTouched = true;
    this.announce([path]);
  }

  insert(path: Path, index: number, value: unknown): void {
    const items = this.itemsAt(path, 'insert into', [index], { mayAppend: true });
    const [model] = childModels(this.modelAt(path)!, index);
    let item = model ? (withDefaults(model, value) ?? value) : value;
    if (model && item === undefined) item = emptyValueOf(model);
    this.rearrange(path, items.toSpliced(index, 0, item), (at) => (at < index ? at : at + 1), index);
  }

  remove(path: Path, index: number): void {
    const items = this.itemsAt(path, 'remove from', [index]);
    this.rearrange(path, items.toSpliced(index, 1), (at) => {
      if (at === index) return undefined;
      return at < index ? at : at - 1;
    });
  }

  move(path: Path, from: number, to: number): void {
    const items = this.itemsAt(path, 'move within', [from, to]);
    this.rearrange(path, items.toSpliced(from, 1).toSpliced(to, 0, items[from]), (at) => {
      if (at === from) return to;
      const afterRemoval = at < from ? at : at - 1;
      return afterRemoval < to ? afterRemoval : afterRemoval + 1;
    });
  }

  async submit(): Promise<Outcome> {
    const { statuses, values } = this;
    const textIssues: PlacedIssue[] = [];
    statuses.below([], ({ textIssue }, path) => {
      if (textIssue) textIssues.push({ ...textIssue, path, origin: -1 });
    });
    statuses.markSubmitted();
    this.announce([[]]);
    const checked = await this.checker.checkAll(values);
    const hidden = new Set(textIssues.map(({ path }) => pathText(path)));
    const outcome = {
      ...checked,
      issues: [...textIssues, ...checked.issues.filter(({ path }) => !hidden.has(pathText(path)))],
    };
    for (const listener of this.afterSubmit) listener();
    return outcome;
  }

  /** Extends an edit to take away the optional object that it left with nothing in it, if there is one. */
  private dropEmptied(edit: Edit, route: readonly Model[], path: Path): Edit {
    const depth = emptiedDepth(edit.values, route, path);
    if (depth === undefined) return edit;
    const emptied = path.slice(0, depth);
    if (this.holdsBadText(emptied)) return edit;
    const dropped = editAt(
      edit.values,
      route.slice(0, depth + 1),
      emptied,
      route[depth]!.isOptional ? ABSENT : null,
    );
    this.statuses.below(emptied, (status) => {
      status.textIssue = undefined;
    });
    return dropped;
  }

  private holdsBadText(path: Path): boolean {
    let isBad = false;
    this.statuses.below(path, (status) => {
      isBad ||= hasBadText(status);
    });
    return isBad;
  }

  private itemsAt(path: Path, verb: string, indexes: number[], { mayAppend = false } = {}): unknown[] {
    const model = this.routeTo(path, verb).at(-1)!;
    const list = readPath(this.values, path) ?? (model.type === 'list' ? [] : undefined);
    if (!isList(list)) throw pathError('not-container', verb, pathText(path), 'it is not a list.');
    const items = [...list];
    const end = mayAppend ? items.length + 1 : items.length;
    for (const index of indexes) {
      if (!Number.isInteger(index) || index < 0 || index >= end)
        throw pathError(
          'missing',
          verb,
          pathText(path),
          `it has ${items.length} items, and no place ${index}.`,
        );
    }
    return items;
  }

  private rearrange(
    path: Path,
    items: unknown[],
    newIndex: (index: number) => number | undefined,
    added?: number,
  ): void {
    const route = this.routeTo(path, 'set');
    const model = route.at(-1)!;
    const edit = editAt(
      this.values,
      route,
      path,
      model.type === 'list' && model.isSet ? new Set(items) : items,
    );
    this.statuses.renumber(path, newIndex);
    if (added !== undefined) this.statuses.at([...path, added]).isFresh = true;
    this.commit(edit, path);
  }

  private commit({ values, depth, renewed = [] }: Edit, path: Path, beforeListeners?: () => void): void {
    this.values = values;
    for (const name of renewed) {
      const member = [...path.slice(0, -1), name];
      this.statuses.below(member, (status) =>
        Object.assign(status, { text: undefined, textIssue: undefined, isBlurred: false, isTouched: false }),
      );
      this.statuses.at(member).isFresh = true;
    }
    let changed = path.slice(0, depth);
    // Nothing is checked below an object that is not there.
    if (readPath(values, changed.slice(0, -1)) == null) changed = [];
    this.announce(
      [changed, ...this.checker.recheck(values, routeTo(this.root, values, changed), changed)],
      beforeListeners,
    );
  }

  private announce(paths: readonly Path[], beforeListeners?: () => void): void {
    if (paths.length === 0) return;
    this.version++;
    beforeListeners?.();
    this.listeners.notify(paths);
  }
}
