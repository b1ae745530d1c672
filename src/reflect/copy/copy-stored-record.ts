import { quote } from '../../basics/quote.js';
import { CopyError } from '../../copying/copy-error.js';
import { forceMember, isEditedInPlace } from '../../copying/record-edit.js';
import { isCopiedWhole } from '../../kinds/kind-of.js';
import { hiddenAttributesOf, storedKeys, virtualKeysOf } from '../../kinds/stored.js';
import type { Segment } from '../../path/segment.js';
import { matchesField } from '../../patterns/field-search.js';
import { readStep } from '../../resolver/read.js';
import { isPlainObject } from '../../values/built-ins.js';
import { descriptorOf } from '../../values/classes.js';
import { type Holder, isOwnData } from '../../values/holder.js';
import { IGNORED, type IgnoreFilter, narrowFilter } from '../ignore.js';
import type { ChildCopier, Task } from './child-copier.js';

type Filter = IgnoreFilter | undefined;

/** A stored record is copied whole. What is to be mapped or left out is then changed through its accessors. */
export function* copyStoredRecord(copier: ChildCopier, source: object, filter: Filter): Task {
  const isEdited = copier.maps || filter !== undefined;
  const copy = copier.stateCopier({ isShared: !isEdited }).copy(source) as Holder;
  if (isEdited) yield* editInPlace(copier, copy, filter, []);
  return copy;
}

function* editInPlace(
  copier: ChildCopier,
  holder: Holder,
  filter: Filter,
  ancestors: readonly object[],
): Task<void> {
  if (ancestors.includes(holder)) return;
  const dropped: Segment[] = [];
  const keys = editableKeys(holder, filter);
  for (const key of keys) {
    const inner = narrowFilter(filter, holder, key);
    if (inner === IGNORED) dropped.push(key);
    else if (inner || copier.maps) yield* editMember(copier, holder, key, inner, [...ancestors, holder]);
  }
  for (const key of dropped.reverse()) {
    if (Array.isArray(holder)) holder.splice(key as number, 1);
    else putMember(holder, key, undefined);
    copier.changes++;
  }
  if (filter && isCopiedWhole(holder)) clearStores(copier, holder, keys, filter);
}

/** A record may keep its attributes a second time, as they were loaded, and may have fields that are no attributes. */
function clearStores(copier: ChildCopier, record: Holder, keys: Segment[], filter: IgnoreFilter): void {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(record))) {
    const isStore = isPlainObject(value) && keys.some((key) => Object.hasOwn(value, key));
    if (isStore) record[name] = copier.fields.copyOf(value, filter);
    else if (value !== undefined && matchesField(record, name, filter)) delete record[name];
  }
}

/** `ignore` also reaches an attribute that the record's JSON hides, such as a password. */
function editableKeys(holder: Holder, filter: Filter): Segment[] {
  if (Array.isArray(holder) || holder instanceof Map) return [...holder.keys()];
  const isWritable = (key: string): boolean =>
    isOwnData(holder, key) || descriptorOf(holder, key)?.set !== undefined;
  const hidden = filter ? hiddenAttributesOf(holder) : [];
  const keys = [...new Set([...storedKeys(holder).filter(isWritable), ...hidden])];
  const virtual = virtualKeysOf(holder, keys);
  return keys.filter((key) => !virtual.includes(key));
}

function* editMember(
  copier: ChildCopier,
  holder: Holder,
  key: Segment,
  filter: Filter,
  ancestors: readonly object[],
): Task<void> {
  const value = readStep(holder, key);
  if (isEditedInPlace(holder, key, value) && copier.inspector.kindOf(value) !== 'leaf') {
    yield { key, task: editInPlace(copier, value as Holder, filter, ancestors) };
    return;
  }
  const { changes } = copier;
  const edited = yield { key, value, filter };
  // A setter that runs for nothing would still mark the member as changed.
  if (copier.changes === changes) return;
  if (Array.isArray(holder)) holder[key as number] = edited;
  else putMember(holder, key, edited);
}

function putMember(record: Holder, key: Segment, value: unknown): void {
  if (!forceMember(record, key, value))
    throw new CopyError(`a member that it will not give up, ${quote(String(key))}`, 'Copy its toJSON().');
}
