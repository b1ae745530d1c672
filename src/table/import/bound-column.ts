import { type Segment, WILDCARD } from '../../path/segment.js';
import { stretchesOf } from '../../path/stretches-of.js';
import type { InputNode } from '../../schema/bind/input-node.js';
import { nodeAt } from '../../schema/bind/input-tree.js';
import type { Model } from '../../schema/model/model.js';
import { modelsAt } from '../../schema/model/model-at.js';
import type { Conventions } from '../../text/conventions.js';
import { splitItems } from '../joined-list.js';
import { blankTestFor, takesAnyText } from './blanks.js';
import { readerOfOneCurrency } from './one-currency.js';

/** Where one column's cells go. */
export interface BoundColumn {
  readonly index: number;
  /** The stretches of the path between its wildcards. A bare list of values counts as having one at its end. */
  readonly stretches: readonly Segment[][];
  readonly isBareList: boolean;
  /** The node at its path, or at the first list on it. */
  readonly node: InputNode;
  /** Whether what is at the end of the path may be an object or a list. */
  readonly holdsGroups: boolean;
  readonly subject: 'number' | 'date' | undefined;
  /** What one of its values may be. */
  readonly models: readonly Model[];
  /** Whether a cell may stand as the text that it is. */
  readonly holdsText: boolean;
  readonly isBlankText: ((text: string) => boolean) | undefined;
  /** How the column is written, as far as the file has shown. */
  conventions: Conventions;
}

export interface ColumnSettings {
  readonly conventions: Conventions;
  readonly separator: string;
  /** Whether the file itself hints at decimal commas, as semicolons do. */
  readonly suggestsCommas: boolean;
  readonly blanks?: readonly string[] | undefined;
}

export function bindColumn(
  root: Model,
  input: InputNode,
  index: number,
  path: readonly Segment[],
  { blanks, separator, conventions: ofFile }: ColumnSettings,
): BoundColumn {
  const atPath = modelsAt(root, path);
  const isBareList = isListOfValues(atPath);
  const stretches = stretchesOf(isBareList ? [...path, WILDCARD] : path);
  const written = isBareList ? atPath.flatMap(itemModelsOf) : atPath;
  const models = written.flatMap(armsOf);
  const node = nodeAt(input, stretches[0]!);
  if (node.origin < 0) node.origin = index;
  if (!isBareList && stretches.length === 1 && atPath.every(holdsValues))
    node.splitText = (text) => splitItems(text, separator);
  const isBlankText = blankTestFor([...written, ...models], blanks);
  const conventions = { ...ofFile, readNumber: readerOfOneCurrency() };
  if (stretches.length === 1) node.conventions = conventions;
  return {
    index,
    stretches,
    isBareList,
    node,
    holdsGroups: models.some(({ type }) => type !== 'leaf'),
    subject: subjectOf(models),
    models,
    holdsText: models.some(takesAnyText),
    isBlankText,
    conventions,
  };
}

export function armsOf(model: Model): readonly Model[] {
  return model.type === 'union' ? model.arms : [model];
}

/** A list with a preprocessor is none, since that gets the cell whole. */
export function isListOfValues(models: readonly Model[]): boolean {
  return models.length > 0 && models.every((model) => holdsValues(model) && !model.isPreprocessed);
}

function holdsValues(model: Model): boolean {
  return (
    model.type === 'list' && itemModelsOf(model).every(({ type }) => type === 'leaf' || type === 'union')
  );
}

function itemModelsOf(model: Model): Model[] {
  if (model.type !== 'list') return [];
  const rest = model.rest();
  return rest ? [...model.positions(), rest] : [...model.positions()];
}

function subjectOf(models: readonly Model[]): BoundColumn['subject'] {
  const kinds = models.map((model) => model.type === 'leaf' && model.kind);
  if (kinds.includes('number') || kinds.includes('bigint')) return 'number';
  return kinds.includes('date') ? 'date' : undefined;
}

/** The JSON in a cell of a column with a wildcard, if it holds the whole list. */
export function wholeListIn({ stretches }: BoundColumn, cell: unknown): unknown {
  const isOfItems = stretches.length === 2 && stretches[1]!.length === 0;
  return isOfItems && typeof cell === 'string' && cell[0] === '[' ? parseJson(cell) : undefined;
}

/** Puts the cell of a column without wildcards in its node. */
export function putCell(column: BoundColumn, cell: unknown): void {
  column.node.value = inputIn(column, cell ?? '');
}

/** Puts one value of a column in the node at the end of its path. */
export function putValue(column: BoundColumn, node: InputNode, value: unknown, origin: number): void {
  node.value = inputIn(column, value);
  node.origin = origin;
  node.conventions = column.conventions;
}

function inputIn({ isBlankText, holdsGroups }: BoundColumn, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (isBlankText?.(value)) return '';
  return holdsGroups && /^[[{]/.test(value) ? (parseJson(value) ?? value) : value;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
