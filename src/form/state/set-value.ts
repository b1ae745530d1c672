import type { Segments } from '../../path/segment.js';
import { ABSENT } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import { membersOf } from '../../schema/model/model-at.js';
import { absentAlong } from './absent-members.js';
import { dropEmptied } from './blanks.js';
import { withDefaults } from './defaults.js';
import { type Edit, editDraft } from './edit.js';
import { fromRecord } from './loaded-values.js';
import type { Store } from './store.js';
import { hasData } from './write-plain.js';

/** `onList` hears of a list that another replaces, before anything else does. */
export function setValue(
  store: Store,
  path: Segments,
  given: unknown,
  onList?: (before: unknown[], after: unknown[]) => void,
): void {
  const route = store.routeTo(path, 'set');
  const model = route.at(-1)!;
  const value = fromRecord(model, given);
  const before = store.draft.snapshot(path);
  const isUnchanged = value === undefined ? !hasData(store.draft.live, path) : Object.is(before, value);
  if (isUnchanged && store.statuses.find(path)?.value?.text === undefined && !store.holdsBadText(path))
    return;
  const absentBefore = absentAlong(route, store.draft.live, path);
  let edit: Edit = { values: store.draft.live, depth: path.length };
  if (!isUnchanged)
    edit = editDraft(store.draft, route, path, value === undefined ? ABSENT : withDefaults(model, value));
  if (Array.isArray(before) && Array.isArray(given)) onList?.(before, given);
  const status = store.statuses.markEdited(path);
  status.entry = value === undefined ? 'blank' : 'value';
  status.given = { value, depth: path.length };
  const isEntryGone = value === undefined && route.at(-2)?.type === 'object' && isRecordEntry(route, path);
  if (isEntryGone) edit = dropEmptied(store, edit, route, path);
  store.commit({ ...edit, absentBefore }, path);
}

export function isRecordEntry(route: readonly Model[], path: Segments): boolean {
  return path.length > 0 && !membersOf(route.at(-2)!).has(String(path.at(-1)));
}
