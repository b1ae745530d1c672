import type { Converted, Settings } from '../../schema/bind/bind-input.js';
import { Conversion } from '../../schema/bind/conversion.js';
import { convertLeaf } from '../../schema/bind/convert-leaf.js';
import { type InputNode, TooDeepError } from '../../schema/bind/input-node.js';
import { objectBuilderOf } from '../../schema/bind/object-builder.js';
import type { LeafModel, Model, ObjectModel } from '../../schema/model/model.js';
import { simpleValue } from '../../text/parse-number.js';
import { ValueIssue } from '../../text/value-issue.js';
import { type BoundColumn, putCell } from './bound-column.js';

const SPACE = 32;
const DELETE = 127;
/** Deeper groups are left to `Conversion`, which knows the limit of depth. */
const MAX_DEPTH = 32;

/** Gives one member of a row, from the row's cells. */
type ReadMember = (cells: readonly unknown[], conversion: Conversion) => unknown;

/** Gives the value of a cell in the plain spelling, and `undefined` for any other. */
type PlainConverter = (text: string) => unknown;

/**
 * Builds a row straight from its cells, by a reader for each member that is chosen once. It takes plain objects and
 * plainly spelled cells. Any other cell or member goes to `Conversion`, which alone finds issues.
 */
export class ShortRoad {
  /** The columns that it reads itself. The nodes of the others must be filled for it. */
  readonly columns = new Set<BoundColumn>();
  private readonly readRow: ReadMember | undefined;
  private readonly columnAt: Map<InputNode, BoundColumn>;

  constructor(
    root: Model,
    input: InputNode,
    columns: readonly BoundColumn[],
    private readonly settings: Settings,
  ) {
    this.columnAt = new Map(columns.map((column) => [column.node, column]));
    this.readRow = this.isPlainGroup(root, input) ? this.groupReader(root, input, []) : undefined;
  }

  /** Gives `undefined` if the whole row must take the general road. */
  convert(cells: readonly unknown[]): Omit<Converted, 'isBlank'> | undefined {
    if (!this.readRow) return undefined;
    const conversion = new Conversion(false, undefined, undefined, this.settings.messages);
    try {
      return { value: this.readRow(cells, conversion), issues: conversion.issues };
    } catch (error) {
      if (error instanceof TooDeepError) return undefined;
      throw error;
    }
  }

  /** Whether an object is always there, has the same members in each row, and has its cells in their columns. */
  private isPlainGroup(model: Model, node: InputNode): model is ObjectModel {
    if (model.type !== 'object' || !node.children || this.columnAt.has(node)) return false;
    const mayBeLeftOut = model.isOptional || model.isNullable || model.catches;
    return !mayBeLeftOut && !model.isPreprocessed && !model.absentIn && !model.rest();
  }

  private groupReader(model: ObjectModel, node: InputNode, trail: readonly string[]): ReadMember {
    const builder = objectBuilderOf(model);
    const readers = builder.keys.map((key, at) =>
      this.memberReader(builder.members[at]!, node.children!.get(key), trail, key),
    );
    const values: unknown[] = [...builder.keys];
    return (cells, conversion) => {
      for (let at = 0; at < readers.length; at++) values[at] = readers[at]!(cells, conversion);
      return builder.objectOf(values);
    };
  }

  private memberReader(
    model: Model,
    node: InputNode | undefined,
    trail: readonly string[],
    key: string,
  ): ReadMember {
    if (node && trail.length < MAX_DEPTH && this.isPlainGroup(model, node))
      return this.groupReader(model, node, [...trail, key]);
    const handOver: ReadMember = (_, conversion) => {
      for (const step of trail) conversion.trail.push(step);
      const value = conversion.child(key, model, node, this.settings.conventions);
      for (let left = trail.length; left > 0; left--) conversion.trail.pop();
      return value;
    };
    const column = node && !node.children ? this.columnAt.get(node) : undefined;
    if (column?.stretches.length !== 1 || model.type !== 'leaf' || model.isPreprocessed) return handOver;
    this.columns.add(column);
    const { index, isBlankText } = column;
    const convert = plainConverterFor(model, column);
    return (cells, conversion) => {
      const cell = cells[index];
      const value =
        typeof cell === 'string' && cell !== '' && !isBlankText?.(cell) ? convert(cell) : undefined;
      if (value !== undefined) return value;
      putCell(column, cell);
      return handOver(cells, conversion);
    };
  }
}

function plainConverterFor(model: LeafModel, column: BoundColumn): PlainConverter {
  if (model.kind === 'string' && model.limits.format !== 'time') return (text) => text;
  if (model.kind === 'number')
    return (text) =>
      column.conventions.decimal === ',' && text.includes('.') ? undefined : simpleValue(text);
  // Labels, locales and date formats have a say in the other kinds, whose readers try the plain spelling first.
  return (text) => {
    const first = text.charCodeAt(0);
    const value = first > SPACE && first < DELETE ? convertLeaf(model, text, column.conventions) : undefined;
    return value instanceof ValueIssue ? undefined : value;
  };
}
