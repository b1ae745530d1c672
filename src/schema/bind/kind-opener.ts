import { childOf, contentsOf, keysOf } from '../../kinds/children.js';
import { kindOf, kindWithMembers } from '../../kinds/kind-of.js';
import type { Key } from '../../kinds/rules.js';
import type { Contents } from './input-node.js';

/** Opens any value, by its kind. */
export function openByKind(value: unknown, wantsMembers: boolean): Contents | undefined {
  const kind = wantsMembers ? kindWithMembers(value) : kindOf(value);
  if (kind === 'leaf') return undefined;
  const contents = contentsOf(value as object, kind);
  return {
    isList: kind === 'array' || kind === 'list',
    keys: keysOf(contents, kind),
    childAt: (key) => childOf(contents, kind, key as Key),
  };
}
