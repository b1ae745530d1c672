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
interface BoundColumn {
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
  private readonly columns: BoundColumn[] = [];
  private readonly columnsWithClues: BoundColumn[];
  private readonly listColumns: BoundColumn[];
  private areConventionsCurrent = false;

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
      this.columns.push({ index, node, below, holdsGroups, takesJson, clues, conventions: undefined });
    }
    this.columnsWithClues = this.columns.filter(({ clues }) => clues);
    this.listColumns = this.columns.filter(({ below }) => below.length > 0);
  }

  /** Whether some cell so far depends on a column that has not shown how it is written. */
  get isInDoubt(): boolean {
    return this.columnsWithClues.some(({ clues }) => clues!.hasAmbiguousCell && clues!.shown === undefined);
  }

  /** Learns from a row how its columns are written. It says whether the row's own meaning depends on that. */
  observe(cells: readonly unknown[]): boolean {
    let isAmbiguous = false;
    for (const { index, clues, below } of this.columnsWithClues) {
      const cell = cells[index];
      if (typeof cell !== 'string') continue;
      const before = clues!.shown;
      // Runs for each cell, so a plain one is not wrapped in a list.
      if (below.length > 0) {
        for (const text of this.itemsIn(cell, below.length)) {
          const isItemAmbiguous = clues!.observe(text);
          isAmbiguous ||= isItemAmbiguous;
        }
      } else {
        const isCellAmbiguous = clues!.observe(cell);
        isAmbiguous ||= isCellAmbiguous;
      }
      if (clues!.shown !== before) this.areConventionsCurrent = false;
    }
    return isAmbiguous;
  }

  bind(cells: readonly unknown[]): Outcome {
    if (!this.areConventionsCurrent) this.updateConventions();
    for (const { node } of this.listColumns) {
      node.value = undefined;
      node.items = undefined;
    }
    for (const column of this.columns) {
      const cell = cells[column.index] ?? '';
      const isList = column.below.length > 0;
      const mayBeJson = column.takesJson && (isList ? startsJsonList(cell) : startsJsonGroup(cell));
      const json = mayBeJson ? parseJson(cell as string) : undefined;
      if (json || !isList) column.node.value = json ?? cell;
      else this.spread(column, column.node, cell, 0);
    }
    return bindInput(this.root, this.input, this.settings);
  }

  /** Splits a cell of joined values over the items of a list. */
  private spread(column: BoundColumn, list: InputNode, cell: unknown, depth: number): void {
    const items = typeof cell === 'string' ? splitItems(cell, this.settings.separator) : [cell];
    list.items ??= [];
    items.forEach((item, at) => {
      const node = list.item(at).at(column.below[depth]!);
      node.origin = column.index;
      if (depth + 1 < column.below.length) return this.spread(column, node, item, depth + 1);
      const json = column.holdsGroups && startsJsonGroup(item) ? parseJson(item as string) : undefined;
      node.value = json ?? item;
      node.conventions = column.conventions;
    });
  }

  private itemsIn(text: string, depth: number): string[] {
    return depth === 0
      ? [text]
      : splitItems(text, this.settings.separator).flatMap((item) => this.itemsIn(item, depth - 1));
  }

  private updateConventions(): void {
    const shows = (mark: string): boolean => this.columnsWithClues.some(({ clues }) => clues!.shown === mark);
    const doubtsDot = shows(',') || (this.settings.suggestsCommas && !shows('.'));
    for (const column of this.columnsWithClues) {
      column.conventions = column.clues!.conventions(this.settings.conventions, doubtsDot);
      if (column.below.length === 0) column.node.conventions = column.conventions;
    }
    this.areConventionsCurrent = true;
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
  if (model.type !== 'list') return [];
  const rest = model.rest();
  return rest ? [...model.positions(), rest] : [...model.positions()];
}

function cluesFor(models: readonly Model[]): FormatClues | undefined {
  const kinds = models.map((model) => model.type === 'leaf' && model.kind);
  if (kinds.includes('number') || kinds.includes('bigint')) return new FormatClues('number');
  return kinds.includes('date') ? new FormatClues('date') : undefined;
}

function startsJsonList(cell: unknown): boolean {
  return typeof cell === 'string' && cell[0] === '[';
}

function startsJsonGroup(cell: unknown): boolean {
  return typeof cell === 'string' && (cell[0] === '[' || cell[0] === '{');
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
