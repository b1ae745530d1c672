import type { Segment, Segments } from '../../path/segment.js';
import { readData } from '../../schema/model/read-data.js';
import { routeTo } from '../../schema/model/route.js';
import { isSameValue } from './changes.js';
import { issuePath } from './issue-path.js';
import type { Store } from './store.js';

/**
 * An issue that a server found. The issues of `bind`, and those of zod, will do as they are.
 *
 * @example
 * const issue: ServerIssue = { path: 'email', message: 'This is already taken.' };
 *
 * @see `docs/forms.md`
 */
export interface ServerIssue {
  /** A path's text, a JSON Pointer or a list of steps. Without it, the issue is the whole form's. */
  readonly path?: string | readonly PropertyKey[] | undefined;
  readonly message: string;
  /** The default is `server`. */
  readonly code?: string | undefined;
}

/** Replaces the server's issues. */
export function setServerIssues(store: Store, issues: readonly ServerIssue[]): void {
  if (!Array.isArray(issues) || issues.some((issue) => typeof issue?.message !== 'string'))
    throw new TypeError('setIssues takes a list such as [{ path: "email", message: "This is taken." }].');
  const { sent } = store.submission;
  if (sent && issues.length > 0) sent.isBeingSaved = false;
  const changed = store.statuses.forgetServerIssues([]);
  for (const { path, message, code = 'server' } of issues as readonly ServerIssue[]) {
    const place = placeNow(store, issuePath(store, path ?? []));
    if (!place) continue;
    const status = store.statuses.at(place);
    status.serverIssues = [...(status.serverIssues ?? []), { code, message }];
    status.isBlurred = true;
    changed.push(place);
  }
  store.announce(changed);
}

/** An answer is about what was sent. Since then its row may have moved, or its field may have been edited. */
function placeNow(store: Store, path: Segments): Segments | undefined {
  const { sent } = store.submission;
  if (!sent) return knownStart(store, store.values, path);
  const then = knownStart(store, sent.values, path);
  const now = sent.pathNow(then);
  if (now?.length === 0) return now;
  return now && isSameValue(readData(sent.values, then), readData(store.values, now)) ? now : undefined;
}

/** A server may name what the form does not have. The issue then goes to the nearest place that it has. */
function knownStart({ root }: Store, values: unknown, path: Segments): Segments {
  const route = routeTo(root, values, path);
  const known = path.slice(0, route.length - 1);
  const isMissingRow = (key: Segment, at: number): boolean => {
    const list = readData(values, known.slice(0, at));
    return route[at]!.type === 'list' && !(Array.isArray(list) && Number(key) < list.length);
  };
  const end = known.findIndex(isMissingRow);
  return end < 0 ? known : known.slice(0, end);
}
