import type { Settings } from '../../schema/bind/bind-input.js';
import { checkerOf, type Outcome, tooDeep } from '../../schema/bind/check.js';
import { compileBuilder } from '../../schema/bind/compile-builder.js';
import { Conversion } from '../../schema/bind/conversion.js';
import { ABSENT, type InputNode, TooDeepError } from '../../schema/bind/input-node.js';
import { openPlain } from '../../schema/bind/plain-opener.js';
import type { Model, ObjectModel } from '../../schema/model/model.js';
import { type BoundColumn, type ColumnSettings, putCell } from './bound-column.js';
import { groupReader, type ReadMember } from './group-reader.js';
import { plainConverterFor } from './plain-converter.js';

/** Deeper groups are left to `Conversion`, which knows the limit of depth. */
const MAX_DEPTH = 32;
const NO_ISSUES: Outcome['issues'] = [];

/**
 * Builds a row straight from its cells, by a reader for each member that is chosen once. It takes plain objects and
 * plainly spelled cells. Any other cell, member or row goes to `Conversion`, which alone finds issues.
 */
export class ShortRoad {
  /** The columns that it reads itself. The nodes of the others must be filled for it. */
  readonly columns = new Set<BoundColumn>();
  private readonly readRow: ReadMember;
  private readonly check: ReturnType<typeof checkerOf>;
  private readonly columnAt: Map<InputNode, BoundColumn>;
  /** That of the present row, if it has needed one. */
  private conversion: Conversion | undefined;

  constructor(
    root: Model,
    input: InputNode,
    columns: readonly BoundColumn[],
    private readonly settings: Settings & ColumnSettings,
  ) {
    this.check = checkerOf(root.schema, settings);
    this.columnAt = new Map(columns.map((column) => [column.node, column]));
    this.readRow = this.isPlainGroup(root, input)
      ? this.readerOfGroup(root, input, [])
      : () => this.conversionAt([]).convert(root, input, settings.conventions);
  }

  bind(cells: readonly unknown[]): Outcome {
    let value: unknown;
    this.conversion = undefined;
    try {
      value = this.readRow(cells);
    } catch (error) {
      if (!(error instanceof TooDeepError)) throw error;
      return tooDeep(this.conversion!.trail, this.settings.messages);
    }
    const issues = (this.conversion as Conversion | undefined)?.issues ?? NO_ISSUES;
    return this.check(value === ABSENT ? undefined : value, issues) as Outcome;
  }

  private conversionAt(trail: readonly string[]): Conversion {
    this.conversion ??= new Conversion(
      openPlain,
      false,
      undefined,
      undefined,
      this.settings.messages,
      compileBuilder,
    );
    this.conversion.trail = trail.slice();
    return this.conversion;
  }

  /** Whether an object is always there, has the same members in each row, and has its cells in their columns. */
  private isPlainGroup(model: Model, node: InputNode): model is ObjectModel {
    if (model.type !== 'object' || !node.children || this.columnAt.has(node)) return false;
    const mayBeLeftOut = model.isOptional || model.isNullable || model.catches;
    return !mayBeLeftOut && !model.isPreprocessed && !model.absentIn && !model.rest();
  }

  private readerOfGroup(model: ObjectModel, node: InputNode, trail: readonly string[]): ReadMember {
    const readers = Array.from(model.members(), ([key, member]) =>
      this.readerOfMember(member, node.children!.get(key), trail, key),
    );
    return groupReader(model, readers);
  }

  private readerOfMember(
    model: Model,
    node: InputNode | undefined,
    trail: readonly string[],
    key: string,
  ): ReadMember {
    if (node && trail.length < MAX_DEPTH && this.isPlainGroup(model, node))
      return this.readerOfGroup(model, node, [...trail, key]);
    const handOver = (): unknown =>
      this.conversionAt(trail).child(key, model, node, this.settings.conventions);
    const column = node && !node.children ? this.columnAt.get(node) : undefined;
    if (column?.stretches.length !== 1 || model.type !== 'leaf' || model.isPreprocessed) return handOver;
    this.columns.add(column);
    const { index } = column;
    const convert = plainConverterFor(model, column, this.settings.blanks !== undefined);
    return (cells) => {
      const cell = cells[index];
      const value = typeof cell === 'string' && cell !== '' ? convert(cell) : undefined;
      if (value !== undefined) return value;
      putCell(column, cell);
      return handOver();
    };
  }
}
