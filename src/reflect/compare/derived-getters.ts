import { getOrAdd } from '../../basics/get-or-add.js';
import type { Segment } from '../../path/segment.js';
import { namesEntry } from '../../resolver/keys.js';
import { readPath } from '../../resolver/read.js';
import { readOnlyError } from '../../resolver/write-errors.js';
import { isPlainObject } from '../../values/built-ins.js';
import { classGetters, descriptorOf } from '../../values/classes.js';
import type { Holder } from '../../values/holder.js';
import { isSame } from './diff.js';
import type { Edit } from './edit.js';
import type { PatchCopies } from './patch-copies.js';

/** The getters that merely follow their fields, and the edits of them that `patch` has passed over. */
export class DerivedGetters {
  readonly skipped: Edit[] = [];
  /** By the instance of the target. */
  private readonly verdicts = new Map<object, Map<Segment, boolean>>();

  constructor(private readonly copies: PatchCopies) {}

  /** @throws {PathError} `read-only` if a getter did not follow after all. */
  check(root: unknown): void {
    for (const { change, path } of this.skipped) {
      if (change.op === 'replace' && isSame(readPath(root, path), change.before))
        throw readOnlyError(Object(readPath(root, path.slice(0, -1))), path, path.length - 1, 'patch');
    }
  }

  /** Whether `isDerived` will have to run a getter, which may read anything in its object. */
  isUntried(holder: Holder, key: Segment): boolean {
    return (
      isClassGetter(holder, key) && !this.verdicts.get(this.copies.originals.get(holder) ?? holder)?.has(key)
    );
  }

  /** A diff lists a class's getters after its fields. One that has no setter, or has followed them, needs no write. */
  isDerived(holder: Holder, key: Segment): boolean {
    if (!isClassGetter(holder, key)) return false;
    const original = (this.copies.originals.get(holder) ?? holder) as Holder;
    const verdicts = getOrAdd(this.verdicts, original, () => new Map());
    return getOrAdd(verdicts, key, () => {
      if (!descriptorOf(Object.getPrototypeOf(holder), key)!.set) return true;
      return holder !== original && !isSame(holder[key], original[key]);
    });
  }
}

function isClassGetter(holder: Holder, key: Segment): boolean {
  if (Array.isArray(holder) || isPlainObject(holder)) return false;
  return classGetters(holder).includes(key as string) && !namesEntry(holder, key);
}
