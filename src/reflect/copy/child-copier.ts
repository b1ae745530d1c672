import type { StateCopier } from '../../copying/state-copier.js';
import type { Inspector } from '../../kinds/inspector.js';
import type { Segment } from '../../path/segment.js';
import type { FieldCopier } from '../../patterns/field-copier.js';
import type { Holder } from '../../values/holder.js';
import { IGNORED, type IgnoreFilter, narrowFilterFor } from '../ignore.js';

/**
 * The copying of one container. It yields each child, and is resumed with the child's copy.
 * So the depth of the data takes none of the call stack.
 */
export type Task<Result = unknown> = Generator<Child | Descent, Result, unknown>;

interface Child {
  readonly key: Segment;
  readonly value: unknown;
  readonly filter: IgnoreFilter | undefined;
}

/** A task to run one step further down the path. */
interface Descent {
  readonly key: Segment;
  readonly task: Task;
}

export type PrimitiveMapper = (key: string, value: unknown) => unknown;

/** What the rules for instances, collections and stored records need of the deep copy that calls them. */
export interface ChildCopier {
  /** How many leaves have been mapped to something else, or members left out. */
  changes: number;
  readonly inspector: Inspector;
  /** Whether leaves are mapped. */
  readonly maps: boolean;
  /** Takes what is ignored out of the fields that no path lists. */
  readonly fields: FieldCopier;
  /** @throws {PathError} `limit` if a member here would lie too deep. */
  refuseDeeper(): void;
  /** If leaves are mapped: what maps a primitive in the present container, at less cost than yielding it. */
  mapperOfPrimitives(): PrimitiveMapper | undefined;
  stateCopier(use: { isShared: boolean }): StateCopier;
}

export function* fillField(
  copier: ChildCopier,
  source: object,
  copy: Holder,
  key: Segment,
  value: unknown,
  filter: IgnoreFilter | undefined,
): Task<void> {
  const inner = narrowFilterFor(filter, source, key, value);
  if (inner !== IGNORED) {
    copy[key] = yield { key, value, filter: inner };
    return;
  }
  delete copy[key];
  copier.changes++;
}
