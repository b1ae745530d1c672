/**
 * One operation of a JSON Patch (RFC 6902). Its `path` and `from` are JSON Pointers.
 *
 * @example
 * const operation: JsonPatchOperation = { op: 'replace', path: '/total', value: 2 };
 *
 * @see `docs/json-patch.md`
 */
export type JsonPatchOperation =
  | { op: 'add'; path: string; value: unknown }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'test'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move'; path: string; from: string }
  | { op: 'copy'; path: string; from: string };
