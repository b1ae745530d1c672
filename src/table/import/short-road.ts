import type { Settings } from '../../schema/bind/bind-input.js';
import { checkerOf, type Outcome, tooDeep } from '../../schema/bind/check.js';
import { compileBuilder } from '../../schema/bind/compile-builder.js';
import { Conversion } from '../../schema/bind/conversion.js';
import { ABSENT, type InputNode, TooDeepError } from '../../schema/bind/input-node.js';
import { objectBuilderOf } from '../../schema/bind/object-builder.js';
import { openPlain } from '../../schema/bind/plain-opener.js';
import type { Model } from '../../schema/model/model.js';
import { type BoundColumn, type ColumnSettings, putCell } from './bound-column.js';
import { plainConverterFor } from './plain-converter.js';
import { isPlainGroup } from './plain-group.js';

/** Deeper groups are left to `Conversion`, which knows the limit of depth. */
const MAX_DEPTH = 32;
const NO_ISSUES: Outcome['issues'] = [];

/** Gives one member of a row, from the row's cells. */
type ReadMember = (cells: readonly unknown[]) => unknown;

interface ShortRoad {
  /** The columns that it reads itself. The nodes of the others must be filled for it. */
  readonly columns: ReadonlySet<BoundColumn>;
  bind(cells: readonly unknown[]): Outcome;
}

/**
 * Builds a row straight from its cells, by a reader for each member that is chosen once. It takes plain objects and
 * plainly spelled cells. Any other cell, member or row goes to `Conversion`, which alone finds issues.
 */
export function shortRoad(
  root: Model,
  input: InputNode,
  all: readonly BoundColumn[],
  settings: Settings & ColumnSettings,
): ShortRoad {
  const { conventions, messages, blanks } = settings;
  const columns = new Set<BoundColumn>();
  const check = checkerOf(root.schema, settings);
  const columnAt = new Map(all.map((column) => [column.node, column]));
  const readRow =
    readerOfGroup(root, input, []) ?? (() => conversionAt([]).convert(root, input, conventions));
  /** That of the present row, if it has needed one. */
  let conversion: Conversion | undefined;

  function bind(cells: readonly unknown[]): Outcome {
    let value: unknown;
    conversion = undefined as Conversion | undefined;
    try {
      value = readRow(cells);
    } catch (error) {
      if (!(error instanceof TooDeepError)) throw error;
      return tooDeep(conversion!.trail, messages);
    }
    return check(value === ABSENT ? undefined : value, conversion?.issues ?? NO_ISSUES) as Outcome;
  }

  function conversionAt(trail: readonly string[]): Conversion {
    conversion ??= new Conversion(openPlain, false, undefined, undefined, messages, compileBuilder);
    conversion.trail = trail.slice();
    return conversion;
  }

  /** Only a plain object whose members have their own columns has one. */
  function readerOfGroup(model: Model, node: InputNode, trail: readonly string[]): ReadMember | undefined {
    const { children } = node;
    if (!children || columnAt.has(node) || trail.length > MAX_DEPTH || !isPlainGroup(model)) return undefined;
    const readers = Array.from(model.members(), ([key, member]) => {
      const child = children.get(key);
      return (
        (child && readerOfGroup(member, child, [...trail, key])) ?? readerOfMember(member, child, trail, key)
      );
    });
    const builder = objectBuilderOf(model);
    // The builder copies the values out, so one list serves for all rows.
    const values: unknown[] = readers.map(() => undefined);
    return (cells) => {
      for (let at = 0; at < readers.length; at++) values[at] = readers[at]!(cells);
      return builder.objectOf(values, compileBuilder);
    };
  }

  function readerOfMember(
    model: Model,
    node: InputNode | undefined,
    trail: readonly string[],
    key: string,
  ): ReadMember {
    const handOver = (): unknown => conversionAt(trail).child(key, model, node, conventions);
    const column = node && !node.children ? columnAt.get(node) : undefined;
    if (column?.stretches.length !== 1 || model.type !== 'leaf' || model.isPreprocessed) return handOver;
    columns.add(column);
    const { index } = column;
    const convert = plainConverterFor(model, column, blanks !== undefined);
    return (cells) => {
      const cell = cells[index];
      const value = typeof cell === 'string' && cell !== '' ? convert(cell) : undefined;
      if (value !== undefined) return value;
      putCell(column, cell);
      return handOver();
    };
  }

  return { columns, bind };
}
