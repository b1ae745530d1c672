import type { input } from 'zod/v4/core';
import type { CheckedPattern } from '../../path/path-value.js';
import type { PathInput } from '../../path/segment.js';
import { postedConventionsOf } from '../posted-conventions.js';
import type { Result } from '../result.js';
import type { Schema } from '../zod.js';
import type { BindOptions } from './bind.js';
import {
  type Converted,
  checkConverted,
  convertInput,
  convertWithTrials,
  type Settings,
} from './bind-input.js';
import { type Cell, cellAt } from './cell.js';
import type { CellSchema } from './cell-type.js';
import { type Outcome, resultOf, toPublicIssue } from './check.js';
import { InputNode } from './input-node.js';

const LEFT_OUT: Outcome = { input: undefined, data: undefined, issues: [] };

/**
 * Converts and checks the text of one cell, as `bind` would at that path. Checks on what holds the cell do not run.
 * With `async`, it gives a promise and runs async checks too.
 *
 * @example
 * convertAt(Order, 'lines[0].price', '4,50', { locale: 'de-DE' }); // { success: true, data: 4.5 }
 *
 * @throws {PathError} `syntax`, or `missing` if the schema has no such path.
 * @throws {TypeError} If an async check runs without `async`.
 * @throws {RangeError} If the locale is not known.
 * @see `docs/schemas.md`
 */
export function convertAt<S extends Schema, const P extends PathInput>(
  schema: S,
  path: CheckedPattern<input<S>, P>,
  text: unknown,
  options: BindOptions & { async: true },
): Promise<Result<CellSchema<S, P>>>;
export function convertAt<S extends Schema, const P extends PathInput>(
  schema: S,
  path: CheckedPattern<input<S>, P>,
  text: unknown,
  options?: BindOptions & { async?: false | undefined },
): Result<CellSchema<S, P>>;
export function convertAt(
  schema: Schema,
  path: PathInput,
  text: unknown,
  options?: BindOptions & { async?: boolean | undefined },
): Result<Schema> | Promise<Result<Schema>> {
  const cell = cellAt(schema, path);
  const settings = {
    conventions: postedConventionsOf(options?.locale),
    keepsEmptyText: cell.keepsEmptyText,
    mayWait: options?.async === true,
    scope: cell.path,
    messages: options?.messages,
  };
  const node = new InputNode(text);
  node.isInValue = text === null;
  if (settings.mayWait) return convertLater(cell, node, settings);
  return resultAt(cell, checkCell(cell, convertInput(cell.model, node, settings), settings) as Outcome);
}

async function convertLater(cell: Cell, node: InputNode, settings: Settings): Promise<Result<Schema>> {
  const converted = await convertWithTrials(cell.model, node, settings);
  return resultAt(cell, await checkCell(cell, converted, settings));
}

function checkCell(cell: Cell, converted: Converted, settings: Settings): Outcome | Promise<Outcome> {
  return converted.isBlank && cell.dropsBlank ? LEFT_OUT : checkConverted(cell.model, converted, settings);
}

function resultAt({ path }: Cell, outcome: Outcome): Result<Schema> {
  return resultOf(outcome, (issue) => toPublicIssue({ ...issue, path: [...path, ...issue.path] }));
}
