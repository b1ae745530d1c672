import { appendSegment, pathText } from '../../path/path-text.js';
import type { PathInput } from '../../path/segment.js';
import type { Key } from '../../values/children.js';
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

  /** Logs a change to a child of the present place. `id` is that of an item matched by id. */
  add(key: Key, { op, ...values }: Omit<Change, 'path'>, id?: unknown): void {
    this.push({ op, path: appendSegment(pathText(this.trail), key), ...values }, id);
  }

  /** Whether `compare` finds a change. None of what it finds is kept. */
  findsChange(compare: () => void): boolean {
    const count = this.changes.length;
    compare();
    const differs = this.changes.length > count;
    this.changes.length = count;
    return differs;
  }

  private push(change: Change, id?: unknown): void {
    if (this.ids.length > 0 || id !== undefined) {
      const length = id === undefined ? this.ids.length : this.trail.length + 1;
      const ids: unknown[] = [];
      for (let at = 0; at < length; at++) ids.push(this.ids[at] ?? null);
      if (id !== undefined) ids[length - 1] = id;
      change.keyed = { by: this.keyBy!, ids };
    }
    this.changes.push(change);
  }
}
