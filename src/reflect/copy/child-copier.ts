import type { StateCopier } from '../../copying/state-copier.js';
import type { Inspector } from '../../kinds/inspector.js';
import type { Segment } from '../../path/segment.js';
import type { FieldCopier } from '../../patterns/field-copier.js';
import type { Holder } from '../../values/holder.js';
import { IGNORED, type IgnoreFilter, narrowFilter } from '../ignore.js';

/** What the rules for instances, collections and stored records need of the deep copy that calls them. */
export interface ChildCopier {
  /** How many leaves have been mapped to something else, or members left out. */
  changes: number;
  readonly inspector: Inspector;
  /** Whether leaves are mapped. */
  readonly maps: boolean;
  /** Takes what is ignored out of the fields that no path lists. */
  readonly fields: FieldCopier;
  child(key: Segment, value: unknown, filter: IgnoreFilter | undefined): unknown;
  /** Runs something one step further down the path. */
  within(key: Segment, run: () => void): void;
  stateCopier(use: { isShared: boolean }): StateCopier;
}

export function fillField(
  copier: ChildCopier,
  source: object,
  copy: Holder,
  key: Segment,
  value: unknown,
  filter: IgnoreFilter | undefined,
): void {
  const inner = narrowFilter(filter, source, key);
  if (inner !== IGNORED) {
    copy[key] = copier.child(key, value, inner);
    return;
  }
  delete copy[key];
  copier.changes++;
}
