import { type PathError, pathError } from '../../path/path-error.js';
import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { MAX_BOUND_DEPTH } from '../../schema/bind/input-node.js';

/** Where in the value the writer is. */
export class Trail {
  private readonly path: Segment[] = [];
  private readonly ancestors: unknown[] = [];

  /** How many objects and lists are open. Each has an element. */
  get depth(): number {
    return this.ancestors.length;
  }

  at<T>(key: Segment, write: () => T): T {
    this.path.push(key);
    if (this.path.length > MAX_BOUND_DEPTH) throw this.tooDeep();
    const written = write();
    this.path.pop();
    return written;
  }

  within<T>(container: unknown, write: () => T): T {
    if (this.ancestors.includes(container))
      throw this.unwritable('it holds itself, and XML has no cycles. Leave the member out of the schema.');
    this.ancestors.push(container);
    const written = write();
    this.ancestors.pop();
    return written;
  }

  unwritable(reason: string): PathError {
    return pathError('unwritable', 'write', pathText(this.path), reason);
  }

  tooDeep(): PathError {
    return pathError(
      'limit',
      'write',
      pathText(this.path),
      `the data is nested more than ${MAX_BOUND_DEPTH} levels deep.`,
    );
  }
}
