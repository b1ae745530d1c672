import type { $ZodArray } from 'zod/v4/core';
import type { Bytes } from '../../io/bytes.js';
import { FileError } from '../../io/file-error.js';
import { bindInput } from '../../schema/bind/bind-input.js';
import { resultOf, toPublicIssue } from '../../schema/bind/check.js';
import type { InputNode } from '../../schema/bind/input-node.js';
import { originOf } from '../../schema/bind/input-tree.js';
import type { Model } from '../../schema/model/model.js';
import { modelOf } from '../../schema/model/model-of.js';
import { placeMessage } from '../../schema/place-message.js';
import type { Issue, Result } from '../../schema/result.js';
import { type MessagesOption, messageOf } from '../../schema/wording.js';
import { listOf, type Schema } from '../../schema/zod.js';
import { conventionsOf } from '../../text/conventions.js';
import { textOfXml } from './decode.js';
import { checkFound, checkRoot } from './other-document.js';
import { parseXml } from './parse-xml.js';
import { Reader } from './reader.js';
import { type Selector, select, selectorOf } from './select.js';
import { XmlError } from './syntax-error.js';

/**
 * An issue in XML.
 * Its message starts with its place. Only XML that is not well formed has a column.
 *
 * @example
 * const issues: XmlIssue[] = fromXml(text, Order).issues ?? [];
 *
 * @see `docs/xml.md`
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
 *
 * @see `docs/xml.md`
 */
export interface XmlImportOptions extends MessagesOption {
  locale?: string | undefined;
  /** Makes no guesses: names, namespaces and kinds of node are as the schema states, and what is required is present. */
  exact?: boolean | undefined;
  /** The path, below the root, of the element that the schema describes. A pattern gives a list. */
  at?: string | undefined;
}

type Pattern = `${string}${'*' | '..' | '[]' | '[?'}${string}`;

/**
 * Reads XML into a typed value, as `bind` does. The schema describes the root element, or each one that `at` names.
 *
 * @example
 * fromXml('<order id="7"><Tag>a</Tag><Tag>b</Tag></order>', z.object({ id: z.int(), tags: z.array(z.string()) }));
 * // { success: true, data: { id: 7, tags: ['a', 'b'] } }
 *
 * @throws {PathError} `syntax` if `at` is malformed.
 * @throws {TypeError} If the input is not the contents of a file, or `at` is XPath.
 * @throws {RangeError} If the locale is not known.
 * @see `docs/xml.md`
 */
export function fromXml<S extends Schema>(
  source: string | Bytes,
  schema: S,
  options: XmlImportOptions & { at: Pattern },
): Result<$ZodArray<S>, XmlIssue>;
export function fromXml<S extends Schema>(
  source: string | Bytes,
  schema: S,
  options?: XmlImportOptions,
): Result<S, XmlIssue>;
export function fromXml(
  source: string | Bytes,
  schema: Schema,
  options: XmlImportOptions = {},
): Result<Schema, XmlIssue> {
  const selector = options.at === undefined || options.at === '' ? undefined : selectorOf(options.at);
  const model = modelOf(selector?.isPattern ? listOf(schema) : schema);
  const conventions = conventionsOf(options.locale);
  const { messages } = options;
  let input: InputNode;
  try {
    input = inputOf(textOfXml(source), model, selector, options);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const place = error instanceof XmlError ? { line: error.line, column: error.column } : undefined;
    const { code } = error;
    const issue = { path: '', code, message: messageOf(messages, { code, message: error.message }) };
    const message = place ? placeMessage(messages, { ...issue, ...place }) : issue.message;
    return {
      success: false,
      issues: [{ ...issue, message, line: 1, ...place }],
      partial: {} as never,
    };
  }
  return resultOf(bindInput(model, input, { conventions, keepsEmptyText: true, messages }), (placed) => {
    const issue = { ...toPublicIssue(placed), line: originOf(input, placed) };
    return { ...issue, message: placeMessage(messages, issue) };
  });
}

function inputOf(
  source: string,
  model: Model,
  selector: Selector | undefined,
  { exact = false, locale }: XmlImportOptions,
): InputNode {
  const root = parseXml(source);
  const reader = new Reader(source, exact, locale);
  if (!selector) {
    checkRoot(root, model, source, exact);
    return reader.read(root, model);
  }
  const found = select(root, selector, exact);
  const list = selector.isPattern && model.type === 'list' ? model : undefined;
  checkFound(root, found, list?.rest() ?? model, exact);
  return list ? reader.list(root, found, list) : reader.read(found[0]!, model);
}
