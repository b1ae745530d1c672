import { quote } from '../../basics/quote.js';
import type { ListModel, Model } from '../../schema/model/model.js';
import { ValueIssue } from '../../text/value-issue.js';
import type { XmlNode } from './node.js';

const WORD = /[^ \t\r\n]+/g;
const PLAIN_VALUE = /^([+-]?[\d.]+(e[+-]?\d+)?|true|false)$/i;
const GROUPED_NUMBER = /^[+-]?[1-9]\d{0,2}( \d{3})+(\.\d+)?$/;

export function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}

/**
 * The items of a list that is written as words, as XML Schema has it: any list in an attribute, and numbers or
 * booleans in one element. It is `undefined` for an element whose text is one item.
 */
export function wordsOfList(
  node: XmlNode,
  list: ListModel,
  isExact: boolean,
): string[] | ValueIssue | undefined {
  if (node.isAttribute) return wordsIn(node.text);
  const models = list.positions().concat(list.rest() ?? []);
  if (node.hasElements || !models.every(isNumberOrBoolean)) return undefined;
  const words = wordsIn(node.text);
  if (words.length < 2 || !words.every((word) => PLAIN_VALUE.test(word))) return undefined;
  const text = node.text.trim();
  if (isExact || list.positions().length > 1 || !GROUPED_NUMBER.test(text)) return words;
  return new ValueIssue(
    'ambiguous',
    `${quote(text)} could be one number or ${words.length}. Pass { exact: true } to read it as a list.`,
  );
}

function isNumberOrBoolean(model: Model): boolean {
  return model.type === 'leaf' && !model.isPreprocessed && /^(number|bigint|boolean)$/.test(model.kind);
}
