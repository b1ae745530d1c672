import { pathOfFieldName } from '../../path/path-of-name.js';
import { stepOfToken } from '../../path/pointer.js';
import { bareSegment, MAX_SEGMENTS, type Segment, type Segments } from '../../path/segment.js';
import { membersOf } from '../../schema/model/model-at.js';
import type { Store } from './store.js';
import { hasChild } from './write-plain.js';

/** The steps that a server means by a path's text, a JSON Pointer or a list. */
export function issuePath(store: Store, path: string | Segments): Segments {
  if (typeof path !== 'string') return withIndexes(store, path);
  const named = pathOfFieldName(path) ?? [];
  // A key may begin with a slash too, as in a record of routes.
  if (!/^#?\//.test(path) || beginsInForm(store, named)) return named;
  try {
    const pointer = path.startsWith('#') ? decodeURIComponent(path) : path;
    const pointed = pointer
      .split('/', MAX_SEGMENTS + 1)
      .slice(1)
      .map(stepOfToken);
    return beginsInForm(store, pointed) ? pointed : named;
  } catch {
    return named;
  }
}

function beginsInForm({ root, draft }: Store, [first]: Segments): boolean {
  return first !== undefined && (membersOf(root).has(String(first)) || hasChild(draft.live, first));
}

/** Some servers write an index as text. */
function withIndexes(store: Store, path: Segments): Segments {
  const steps: Segment[] = [];
  for (const key of path) {
    const holder = store.modelAt(steps);
    steps.push(holder?.type === 'list' && typeof key === 'string' ? bareSegment(key) : key);
    if (!holder) break;
  }
  return steps;
}
