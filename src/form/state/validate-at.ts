import type { Segments } from '../../path/segment.js';
import { readData } from '../../schema/model/read-data.js';
import { isSameValue } from './changes.js';
import { startsWith } from './path-tree.js';
import type { Store } from './store.js';

/** Does for one part of a form what a submit does for all: it checks it, and has its issues shown. */
export async function validateAt(store: Store, path: Segments): Promise<boolean> {
  store.routeTo(path, 'validate');
  for (const listener of store.beforeSubmit) listener();
  store.statuses.markValidated(path);
  store.announce([path]);

  const checked = store.draft.snapshot(path);
  const place = presentStart(store.draft.live, path);
  const issues = await store.checker.checkAround(store.routeTo(place, 'validate'), place);
  // A person can go on typing while an async check runs.
  if (!isSameValue(checked, readData(store.draft.live, path))) return validateAt(store, path);
  const hasTextIssue = store.statuses.find(path)?.some(({ textIssue }) => textIssue !== undefined);
  return !hasTextIssue && !issues.some((issue) => startsWith(issue, path));
}

/** Nothing is checked below an object that is not there. */
function presentStart(values: unknown, path: Segments): Segments {
  const end = path.findIndex((_, depth) => readData(values, path.slice(0, depth)) == null);
  return end < 0 ? path : path.slice(0, end);
}
