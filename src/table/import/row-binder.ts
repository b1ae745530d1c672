import { type Segment, WILDCARD } from '../../path/segment.js';
import { stretchesOf } from '../../path/stretches-of.js';
import { bindInput } from '../../schema/bind/bind-input.js';
import type { Outcome } from '../../schema/bind/check.js';
import { InputNode } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import { modelsAt } from '../../schema/model/model-at.js';
import type { Conventions } from '../../text/conventions.js';
import { splitItems } from '../joined-list.js';
import { FormatClues } from './format-clues.js';

/** Where one column's cells go. */
interface Target {
  readonly index: number;
  /** The node at its path, or at the first list on it. */
  readonly node: InputNode;
  /** The stretches of the path after each wildcard. */
  readonly below: readonly Segment[][];
  /** Whether what is at the end of the path may be an object or a list. */
  readonly holdsGroups: boolean;
  /** Whether a cell may hold the JSON of all that is at `node`. */
  readonly takesJson: boolean;
  readonly clues: FormatClues | undefined;
  conventions: Conventions | undefined;
}

export interface RowSettings {
  readonly conventions: Conventions;
  readonly separator: string;
  /** Whether the file itself hints at decimal commas, as semicolons do. */
  readonly suggestsCommas: boolean;
}

/** `bind`, prepared once for a set of columns. */
export class RowBinder {
  readonly input = new InputNode();
  private readonly targets: Target[] = [];
  private readonly watched: Target[];
  private readonly lists: Target[];
  private isSettled = false;

  /** `paths` holds the path of each column that has one, by the column's index. */
  constructor(
    private readonly root: Model,
    paths: ReadonlyMap<number, readonly Segment[]>,
    private readonly settings: RowSettings,
  ) {
    for (const [index, written] of paths) {
      const atPath = modelsAt(root, written);
      const isBareList = isListOfValues(atPath);
      const [start, ...below] = stretchesOf(isBareList ? [...written, WILDCARD] : written) as [
        Segment[],
        ...Segment[][],
      ];
      const models = (isBareList ? atPath.flatMap(itemsOf) : atPath).flatMap((model) =>
        model.type === 'union' ? model.arms : [model],
      );
      const holdsGroups = models.some(({ type }) => type !== 'leaf');
      const takesJson = below.length === 0 ? holdsGroups : below.length === 1 && below[0]!.length === 0;
      const clues = settings.conventions.locale ? undefined : cluesFor(models);
      const node = this.input.at(start);
      if (node.origin < 0) node.origin = index;
      this.targets.push({ index, node, below, holdsGroups, takesJson, clues, conventions: undefined });
    }
    this.watched = this.targets.filter(({ clues }) => clues);
    this.lists = this.targets.filter(({ below }) => below.length > 0);
  }

  /** Whether some cell so far hangs on a column that has not shown how it is written. */
  get isInDoubt(): boolean {
    return this.watched.some(({ clues }) => clues!.isNeeded && clues!.shown === undefined);
  }

  /** Learns from a row how its columns are written. It says whether the row's own meaning hangs on that. */
  observe(cells: readonly unknown[]): boolean {
    let hangs = false;
    for (const { index, clues, below } of this.watched) {
      const cell = cells[index];
      if (typeof cell !== 'string') continue;
      const before = clues!.shown;
      if (below.length === 0) hangs = clues!.observe(cell) || hangs;
      else for (const text of this.itemsIn(cell, below.length)) hangs = clues!.observe(text) || hangs;
      if (clues!.shown !== before) this.isSettled = false;
    }
    return hangs;
  }

  bind(cells: readonly unknown[]): Outcome {
    if (!this.isSettled) this.settle();
    for (const { node } of this.lists) node.items = node.value = undefined;
    for (const target of this.targets) {
      const cell = cells[target.index] ?? '';
      const json =
        target.takesJson && typeof cell === 'string' ? fromJson(cell, target.below.length > 0) : undefined;
      if (json || target.below.length === 0) target.node.value = json ?? cell;
      else this.spread(target, target.node, cell, 0);
    }
    return bindInput(this.root, this.input, this.settings);
  }

  private spread(target: Target, list: InputNode, cell: unknown, depth: number): void {
    const items = typeof cell === 'string' ? splitItems(cell, this.settings.separator) : [cell];
    list.items ??= [];
    items.forEach((item, at) => {
      const node = list.item(at).at(target.below[depth]!);
      node.origin = target.index;
      if (depth + 1 < target.below.length) return this.spread(target, node, item, depth + 1);
      node.value = (target.holdsGroups && typeof item === 'string' && fromJson(item, false)) || item;
      node.conventions = target.conventions;
    });
  }

  private itemsIn(text: string, depth: number): string[] {
    return depth === 0
      ? [text]
      : splitItems(text, this.settings.separator).flatMap((item) => this.itemsIn(item, depth - 1));
  }

  private settle(): void {
    const shows = (mark: string): boolean => this.watched.some(({ clues }) => clues!.shown === mark);
    const doubtsDot = shows(',') || (this.settings.suggestsCommas && !shows('.'));
    for (const target of this.watched) {
      target.conventions = target.clues!.conventions(this.settings.conventions, doubtsDot);
      if (target.below.length === 0) target.node.conventions = target.conventions;
    }
    this.isSettled = true;
  }
}

function isListOfValues(models: readonly Model[]): boolean {
  return (
    models.length > 0 &&
    models.every(
      (model) =>
        model.type === 'list' &&
        !model.isPreprocessed &&
        itemsOf(model).every(({ type }) => type === 'leaf' || type === 'union'),
    )
  );
}

function itemsOf(model: Model): Model[] {
  return model.type === 'list' ? [...model.positions(), ...(model.rest() ? [model.rest()!] : [])] : [];
}

function cluesFor(models: readonly Model[]): FormatClues | undefined {
  const kinds = models.map((model) => model.type === 'leaf' && model.kind);
  if (kinds.includes('number') || kinds.includes('bigint')) return new FormatClues('number');
  return kinds.includes('date') ? new FormatClues('date') : undefined;
}

function fromJson(text: string, mustBeList: boolean): unknown {
  if (text[0] !== '[' && (mustBeList || text[0] !== '{')) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
