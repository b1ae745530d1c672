import { quote } from '../../basics/quote.js';
import type { ListModel, Model } from '../../schema/model/model.js';
import { isPlainNumber } from '../../text/parse-number.js';
import { ValueIssue } from '../../text/value-issue.js';
import { isPlural } from '../names.js';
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
  if (node.hasElements || !holdsNumbersOrBooleans(list)) return undefined;
  const words = wordsIn(node.text);
  if (words.length < 2 || !words.every((word) => PLAIN_VALUE.test(word))) return undefined;
  const text = node.text.trim();
  if (isExact || list.positions().length > 1 || !GROUPED_NUMBER.test(text)) return words;
  return new ValueIssue(
    'ambiguous',
    `${quote(text)} could be one number or ${words.length}. Pass { exact: true } to read it as a list.`,
  );
}

/** An issue for a list of numbers whose whole text would be taken for one, although its commas may join several. */
export function joinedByCommas(node: XmlNode, list: ListModel): ValueIssue | undefined {
  if (node.hasElements || !node.text.includes(',') || !holdsNumbersOrBooleans(list)) return undefined;
  const text = node.text.trim();
  const count = text.split(',').length;
  // <price>4,50</price> is the one item of a list whose element repeats.
  const isOneItem = count === 2 && !node.isAttribute && node.parent !== undefined && !isPlural(node.name);
  if (isOneItem || !isPlainNumber(text)) return undefined;
  return new ValueIssue(
    'ambiguous',
    `${quote(text)} could be one number or ${count}. Pass a locale to read one. For several, read the text as a string and split it.`,
  );
}

function holdsNumbersOrBooleans(list: ListModel): boolean {
  return list
    .positions()
    .concat(list.rest() ?? [])
    .every(isNumberOrBoolean);
}

function isNumberOrBoolean(model: Model): boolean {
  return model.type === 'leaf' && !model.isPreprocessed && /^(number|bigint|boolean)$/.test(model.kind);
}
