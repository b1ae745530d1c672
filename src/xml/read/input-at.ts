import { InputNode } from '../../schema/bind/input-node.js';
import { ValueIssue } from '../../text/value-issue.js';
import type { XmlNode } from './node.js';

/** A value for `bind`, whose issues point at a node's line. */
export function inputAt({ line }: XmlNode, value: unknown): InputNode {
  const input = new InputNode(value, line);
  input.exists = true;
  return input;
}

export function wordsInput(node: XmlNode, words: readonly string[] | ValueIssue): InputNode {
  if (words instanceof ValueIssue) return inputAt(node, words);
  return Object.assign(inputAt(node, undefined), { items: words.map((word) => inputAt(node, word)) });
}
