import type { Conventions } from '../../text/conventions.js';
import { putData } from '../../values/holder.js';
import type { Model, ObjectModel } from '../model/model.js';
import { withoutRefinements } from '../zod.js';
import { convertUnknown } from './convert-unknown.js';
import type { Converter } from './converter.js';
import { ABSENT, InputNode } from './input-node.js';
import { tryNow } from './trials.js';

/** Adds to `result` the keys that the schema does not name. For a Map, it gives one in its place. */
export function convertEntries(
  converter: Converter,
  result: object,
  model: ObjectModel,
  { children }: InputNode,
  conventions: Conventions,
): unknown {
  const members = model.members();
  const { mapKey } = model;
  const map = mapKey && new Map();
  for (const [key, node] of children ?? []) {
    if (members.has(key) || (key === '__proto__' && !map)) continue;
    const { filled } = converter;
    const issueCount = converter.issues.length;
    const rest = model.restAt(key);
    // A loose record lets a key that is not its own pass as it is.
    let value = rest ? converter.child(key, rest, node, conventions) : convertUnknown(converter, node);
    if (isEmptyTextOfValue(node, rest)) {
      converter.issues.length = issueCount;
      value = converter.count('');
    }
    // A blank under a key that the schema does not name is no entry.
    if (converter.filled === filled) {
      converter.issues.length = issueCount;
      continue;
    }
    if (value === ABSENT) continue;
    if (map) {
      const keyNode = new InputNode(node.mapKey === undefined ? key : node.mapKey, node.origin);
      const entryKey = converter.child(key, mapKey, keyNode, conventions);
      if (entryKey !== ABSENT) map.set(entryKey, value);
    } else {
      putData(result, key, value);
    }
  }
  return map ?? result;
}

/** In JSON, an entry with empty text is an entry, if its schema takes that. */
function isEmptyTextOfValue({ isInValue, value }: InputNode, model: Model | undefined): boolean {
  if (!isInValue || value !== '') return false;
  return (
    !model ||
    (model.type === 'leaf' &&
      model.kind === 'string' &&
      tryNow(withoutRefinements(model.inner), '').status === 'passed')
  );
}
