import { quote } from '../../basics/quote.js';
import { CopyError } from '../../copying/copy-error.js';
import { fieldOf, unshareAttributes } from '../../copying/state-copier.js';
import { isListable } from '../../kinds/keyed.js';
import { namesEntry } from '../../resolver/keys.js';
import { hasPrivateState } from '../../values/class-source.js';
import { classGetters, descriptorOf } from '../../values/classes.js';
import { hasEntry } from '../../values/collections.js';
import type { Holder } from '../../values/holder.js';
import { IGNORED, type IgnoreFilter, narrowFilter } from '../ignore.js';
import { type ChildCopier, fillField, type Task } from './child-copier.js';

interface Filling {
  readonly filter: IgnoreFilter | undefined;
  /** Whether the class's own clone() made the copy. */
  readonly isByMethod: boolean;
}

/** Makes the shallow copy of an instance deep. */
export function* fillInstance(
  copier: ChildCopier,
  source: Holder,
  copy: Holder,
  { filter, isByMethod }: Filling,
): Task<void> {
  const isEdited = copier.maps || filter !== undefined;
  const state = copier.stateCopier({ isShared: !isEdited });
  for (const key of Reflect.ownKeys(copy)) {
    const { value, writable, enumerable } = Object.getOwnPropertyDescriptor(copy, key)!;
    const original = fieldOf(source, key, value);
    const isListed = enumerable && typeof key === 'string';
    if (!writable) {
      const isShared = value === original && state.copy(value) !== value;
      if (isShared)
        throw new CopyError('a frozen copy that shares its members', 'Have clone() copy them too.');
    } else if ((isByMethod && !isEdited) || (copier.maps && !isListed)) {
      copy[key] = state.unshared(value, original, key);
    } else {
      yield* fillField(copier, source, copy, key, value, filter);
    }
  }
  if (filter && !isListable(source)) refuseIgnoredEntries(copy, filter);
  if (!copier.inspector.seesGetters) return;
  if (isByMethod) unshareAttributes(copy, source, (value) => state.copy(value));
  if (isEdited) yield* editAccessors(copier, source, copy, filter);
}

/** A keyed collection that cannot be iterated keeps its entries where no path says, so the copy may have one still. */
function refuseIgnoredEntries(copy: Holder, filter: IgnoreFilter): void {
  const name = filter.names.find(
    (key) => filter.stepByName(key)?.isMatch && namesEntry(copy, key) && hasEntry(copy, key),
  );
  if (name === undefined) return;
  throw new CopyError(
    `an entry to leave out, ${quote(String(name))}`,
    'Put ".." before its name, or use omit.',
  );
}

/** A member behind a setter is edited too, unless editing its backing field has changed it already. */
function* editAccessors(
  copier: ChildCopier,
  source: Holder,
  copy: Holder,
  filter: IgnoreFilter | undefined,
): Task<void> {
  for (const key of classGetters(copy).filter((name) => descriptorOf(copy, name)?.set)) {
    const inner = narrowFilter(filter, source, key);
    if (inner === IGNORED) {
      copy[key] = undefined;
      copier.changes++;
      continue;
    }
    if (!inner && !copier.maps) continue;
    const value = copy[key];
    const isInField = typeof value === 'object' && !hasPrivateState(copy);
    if (copier.maps && !Object.is(value, source[key]) && (isInField || typeof value !== 'object')) continue;
    const { changes } = copier;
    const edited = yield { key, value, filter: inner };
    if (copier.changes > changes) copy[key] = edited;
  }
}
