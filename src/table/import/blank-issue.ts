import { quote } from '../../basics/quote.js';
import { expectedOf } from '../../schema/bind/issue-facts.js';
import type { Issue } from '../../schema/result.js';
import { type Messages, messageOf } from '../../schema/wording.js';
import { REQUIRED } from '../../text/value-issue.js';
import type { BoundColumn } from './bound-column.js';
import { isBlankCell } from './line.js';

/** Words a `required` issue again if its cell is not empty, but holds a text that means blank, such as `N/A`. */
export function withBlankText(
  issue: Issue,
  cell: unknown,
  column: BoundColumn | undefined,
  messages: Messages | undefined,
): Issue {
  if (typeof cell !== 'string' || isBlankCell(cell) || !column?.isBlankText?.(cell)) return issue;
  const facts = { code: 'required', message: REQUIRED.message, expected: expectedOf(column.models[0]!) };
  const isWordedBySchema = issue.message !== messageOf(messages, facts);
  if (isWordedBySchema) return issue;
  const text = cell.trim();
  const message = `${quote(text)} counts as blank. ${REQUIRED.message}`;
  return { ...issue, message: messageOf(messages, { ...facts, message, text }) };
}
