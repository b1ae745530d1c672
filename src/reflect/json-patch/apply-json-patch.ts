import { pathError } from '../../path/path-error.js';
import { pathText } from '../../path/path-text.js';
import { parsePointer } from '../../path/pointer.js';
import type { Segments } from '../../path/segment.js';
import { stepError } from '../../resolver/step-error.js';
import { isAsExpected } from '../compare/edit.js';
import { clone } from '../copy/clone.js';
import { walk } from '../look/walk.js';
import { JsonDraft } from './json-draft.js';
import type { JsonPatchOperation } from './operation.js';

/** Each `copy` may double the document, so thirty of them could fill any memory. */
const MAX_COPIED_VALUES = 1_000_000;

const OPS: readonly unknown[] = ['add', 'remove', 'replace', 'move', 'copy', 'test'];

/**
 * A copy of the target with a JSON Patch (RFC 6902) applied, all or nothing. It shares what the operations leave alone.
 *
 * @example
 * applyJsonPatch(order, [{ op: 'add', path: '/lines/-', value: { sku: 'B-2' } }]);
 *
 * @throws {PathError} `syntax` for a malformed operation, `missing` for a place that is not there, `conflict` if a `test` fails.
 * @see `docs/json-patch.md`
 */
export function applyJsonPatch<T>(target: T, operations: readonly JsonPatchOperation[]): T {
  if (!Array.isArray(operations))
    throw pathError('syntax', 'patch', '', 'a JSON Patch must be a list of operations.');
  const draft = new JsonDraft(target);
  let copiedValues = 0;

  function copyOf(value: unknown, path: Segments): unknown {
    for (const _ of walk(value)) {
      copiedValues++;
      if (copiedValues > MAX_COPIED_VALUES)
        throw pathError(
          'limit',
          draft.verb,
          pathText(path),
          `a patch copies at most ${MAX_COPIED_VALUES} values.`,
        );
    }
    return clone(value);
  }

  for (const [index, operation] of (operations as JsonPatchOperation[]).entries()) {
    checkOperation(operation, index);
    draft.verb = `apply operation ${index} (${operation.op}) to`;
    const path = parsePointer(operation.path);
    switch (operation.op) {
      case 'test':
        if (!isAsExpected(draft.read(path), operation.value))
          throw stepError('conflict', draft.verb, path, path.length, 'holds another value.');
        break;
      case 'copy':
        draft.change(path, { op: 'add', value: copyOf(draft.read(parsePointer(operation.from)), path) });
        break;
      case 'move':
        move(draft, parsePointer(operation.from), path);
        break;
      default:
        draft.change(path, operation);
    }
  }
  return draft.finish() as T;
}

function move(draft: JsonDraft, from: Segments, to: Segments): void {
  const value = draft.read(from);
  const isAtOrBelow = from.every((key, at) => key === to[at]);
  if (isAtOrBelow && to.length === from.length) return;
  if (isAtOrBelow) throw stepError('conflict', draft.verb, to, from.length, 'cannot move into itself.');
  draft.change(from, { op: 'remove' });
  draft.change(to, { op: 'add', value });
}

function checkOperation(operation: JsonPatchOperation, index: number): void {
  const lack = lackOf(Object(operation));
  if (lack) throw pathError('syntax', 'patch', '', `operation ${index} needs ${lack}.`);
}

function lackOf({ op, path, from, value }: Record<string, unknown>): string | undefined {
  if (!OPS.includes(op)) return `an op of ${OPS.join(', ')}`;
  if (typeof path !== 'string') return 'a path, such as "/lines/0"';
  if (op === 'move' || op === 'copy')
    return typeof from === 'string' ? undefined : 'a "from", such as "/lines/0"';
  return op === 'remove' || value !== undefined
    ? undefined
    : 'a value. What diff gives is for patch, or for toJsonPatch';
}
