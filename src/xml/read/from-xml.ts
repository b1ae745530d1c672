import type { Bytes } from '../../io/bytes.js';
import { FileError } from '../../io/file-error.js';
import { quote } from '../../path/path-error.js';
import { bindInput } from '../../schema/bind/bind-input.js';
import { resultOf, toPublicIssue } from '../../schema/bind/check.js';
import type { InputNode } from '../../schema/bind/input-node.js';
import { modelOf } from '../../schema/model/model-of.js';
import type { Issue, Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import { conventionsOf } from '../../text/conventions.js';
import { parseXml, XmlError, type XmlNode } from './parse.js';
import { toInput } from './to-input.js';

/**
 * An issue in XML.
 * Its message starts with its place. Only XML that is not well formed has a column.
 *
 * @example
 * const issues: XmlIssue[] = fromXml(text, Order).issues ?? [];
 */
export interface XmlIssue extends Issue {
  line: number;
  column?: number;
}

/**
 * The options of `fromXml`.
 *
 * @example
 * const options: XmlImportOptions = { locale: 'de-DE' };
 */
export interface XmlImportOptions {
  locale?: string | undefined;
}

/**
 * Reads XML into a typed value, as `bind` does. The schema describes the root element.
 *
 * @example
 * fromXml('<order id="7"><Tag>a</Tag><Tag>b</Tag></order>', z.object({ id: z.int(), tags: z.array(z.string()) }));
 * // { success: true, data: { id: 7, tags: ['a', 'b'] } }
 */
export function fromXml<S extends Schema>(
  source: string | Bytes,
  schema: S,
  { locale }: XmlImportOptions = {},
): Result<S, XmlIssue> {
  const model = modelOf(schema);
  const conventions = conventionsOf(locale);
  let input: InputNode;
  try {
    const root = parseXml(source);
    input = toInput(root, model);
    if (model.type === 'object' && input.children?.size === 0 && root.hasElements) throw nothingMatches(root);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const place = error instanceof XmlError ? { line: error.line, column: error.column } : undefined;
    const message = place ? `Line ${place.line}, column ${place.column}: ${error.message}` : error.message;
    return {
      success: false,
      issues: [{ path: '', code: error.code, message, line: 1, ...place }],
      partial: {} as never,
    };
  }
  return resultOf(bindInput(model, input, { conventions, keepsEmptyText: true }), (placed) => {
    const issue = toPublicIssue(placed);
    const line = input.originOf(placed);
    return {
      ...issue,
      message: `Line ${line}${issue.path && `, ${quote(issue.path)}`}: ${issue.message}`,
      line,
    };
  });
}

function nothingMatches({ name, elements }: XmlNode): FileError {
  const found = [...new Set(elements.map((child) => quote(child.name)))].slice(0, 6).join(', ');
  return new FileError(
    'no_match',
    `Nothing in the root element ${quote(name)} matches the schema: it holds ${found}. The schema must describe the root element.`,
  );
}
