import { putData } from '../../values/holder.js';
import type { Meta } from '../zod.js';
import { passes } from './evaluate.js';
import { essenceOf } from './facts.js';
import { isJsonObject } from './json-value.js';
import { type Node, partsOf } from './node.js';

const TEXTS = /^(title|description|label|itemLabel|control|placeholder|autocomplete)$/;
const FLAGS = /^(readOnly|writeOnly|deprecated)$/;

/** What the nodes say for people. The outer schema has the last word. */
export function metaOfNodes(nodes: readonly Node[]): Meta {
  const meta: Meta = {};
  for (const { keywords } of notedParts(nodes).reverse()) {
    if (keywords.format === 'password') meta.control = 'password';
    for (const [keyword, value] of Object.entries(keywords)) {
      const isText = TEXTS.test(keyword) && typeof value === 'string' && value !== '';
      const isFlag = FLAGS.test(keyword) && value === true;
      if (isText || isFlag || keyword === 'examples' || keyword.startsWith('x-')) meta[keyword] = value;
    }
    if (keywords.title === null) delete meta.title;
  }
  const optionLabels = optionLabelsOf(nodes);
  return Object.keys(optionLabels).length > 0 ? { ...meta, optionLabels } : meta;
}

/** What gives a copy of the `default`. One that its own schema refuses is no default. */
export function defaultOf(nodes: readonly Node[]): (() => unknown) | undefined {
  const value = notedParts(nodes).find(({ keywords }) => keywords.default !== undefined)?.keywords.default;
  if (value === undefined || !passes(nodes, value)) return undefined;
  return () => (typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value);
}

function notedParts(nodes: readonly Node[]): Node[] {
  return partsOf([...nodes, ...essenceOf(nodes)]);
}

/** The stated `optionLabels`, then the titles of the constants in a choice and the `enumNames` beside an `enum`. */
function optionLabelsOf(nodes: readonly Node[]): Record<string, string> {
  const labels: Record<string, string> = {};
  const add = (value: unknown, label: unknown): void => {
    const key = typeof value === 'string' ? value : JSON.stringify(value);
    if (typeof label === 'string' && !Object.hasOwn(labels, key)) putData(labels, key, label);
  };
  for (const { keywords } of notedParts(nodes)) {
    if (!isJsonObject(keywords.optionLabels)) continue;
    for (const [value, label] of Object.entries(keywords.optionLabels)) add(value, label);
  }
  const seen = new Set(nodes);
  for (const { keywords, all, choices } of seen) {
    const { enum: values, enumNames } = keywords;
    if (Array.isArray(values) && Array.isArray(enumNames))
      for (const [at, value] of values.entries()) add(value, enumNames[at]);
    for (const part of all) seen.add(part);
    for (const arm of choices.flatMap(({ arms }) => arms)) {
      const parts = partsOf([arm]);
      const constants = parts.find((part) => part.values)?.values;
      if (constants?.size === 1)
        add([...constants.values()][0], parts.find((part) => part.keywords.title)?.keywords.title);
      seen.add(arm);
    }
  }
  return labels;
}
