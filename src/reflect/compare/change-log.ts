import type { Key } from '../../kinds/rules.js';
import { appendSegment, pathText } from '../../path/path-text.js';
import type { PathInput } from '../../path/segment.js';
import type { Change } from './change.js';

/** The changes that a comparison has found, and the place that it has come to. */
export class ChangeLog {
  readonly changes: Change[] = [];
  readonly trail: Key[] = [];
  /** For the steps of the trail that lead to an item matched by id, that id. */
  readonly ids: unknown[] = [];

  constructor(private readonly keyBy: PathInput | undefined) {}

  replace(before: unknown, after: unknown): void {
    this.push({ op: 'replace', path: pathText(this.trail), before, after });
  }

  /** The path of a child of the present place. */
  pathTo(key: Key): string {
    return appendSegment(pathText(this.trail), key);
  }

  /** Keeps only the first `count` changes, and says whether there were more. */
  dropFrom(count: number): boolean {
    const hasMore = this.changes.length > count;
    this.changes.length = count;
    return hasMore;
  }

  /** `id` is that of the child, matched by id, that the change adds, removes or moves. */
  push(change: Change, id?: unknown): void {
    if (id !== undefined || this.ids.length > 0) change.keyed = { by: this.keyBy!, ids: this.idsDownTo(id) };
    this.changes.push(change);
  }

  private idsDownTo(id: unknown): unknown[] {
    if (id === undefined) return Array.from(this.ids, (outer) => outer ?? null);
    return this.trail.map((_, at) => this.ids[at] ?? null).concat([id]);
  }
}
