import type { Bytes } from '../../io/bytes.js';
import { FileFault } from '../../io/file-fault.js';
import { quote } from '../../path/path-error.js';
import { bindGiven } from '../../schema/bind/bind-given.js';
import { issueOf, resultOf } from '../../schema/bind/check.js';
import type { Given } from '../../schema/bind/given.js';
import { modelOf } from '../../schema/model/model-of.js';
import type { Issue, Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import { conventionsOf } from '../../text/conventions.js';
import { parseXml, XmlFault, type XmlNode } from './parse.js';
import { toGiven } from './to-given.js';

/** Its message starts with its place. Only XML that is not well formed has a column. */
export interface XmlIssue extends Issue {
  line: number;
  column?: number;
}

/**
 * Reads XML into a typed value, as `bind` does. The schema describes the root element.
 *
 * @example
 * fromXml('<order id="7"><Tag>a</Tag><Tag>b</Tag></order>', z.object({ id: z.int(), tags: z.array(z.string()) }));
 * // { success: true, data: { id: 7, tags: ['a', 'b'] } }
 */
export function fromXml<S extends Schema>(
  input: string | Bytes,
  schema: S,
  { locale }: { locale?: string | undefined } = {},
): Result<S, XmlIssue> {
  const model = modelOf(schema);
  const conventions = conventionsOf(locale);
  let given: Given;
  try {
    const root = parseXml(input);
    given = toGiven(root, model);
    if (model.type === 'object' && given.children?.size === 0 && root.hasElements) throw nothingMatches(root);
  } catch (fault) {
    if (!(fault instanceof FileFault)) throw fault;
    const place = fault instanceof XmlFault ? { line: fault.line, column: fault.column } : undefined;
    const message = place ? `Line ${place.line}, column ${place.column}: ${fault.message}` : fault.message;
    return {
      success: false,
      issues: [{ path: '', code: fault.code, message, line: 1, ...place }],
      partial: {} as never,
    };
  }
  return resultOf(bindGiven(model, given, { conventions, keepsEmptyText: true }), (problem) => {
    const issue = issueOf(problem);
    const line = given.originOf(problem);
    return {
      ...issue,
      message: `Line ${line}${issue.path && `, ${quote(issue.path)}`}: ${issue.message}`,
      line,
    };
  });
}

function nothingMatches({ name, elements }: XmlNode): FileFault {
  const found = [...new Set(elements.map((child) => quote(child.name)))].slice(0, 6).join(', ');
  return new FileFault(
    'no_match',
    `Nothing in the root element ${quote(name)} matches the schema: it holds ${found}. The schema must describe the root element.`,
  );
}
