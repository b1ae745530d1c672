import type { PathError } from '../../path/path-error.js';
import type { Segment } from '../../path/segment.js';
import { hasStep } from '../../resolver/exists.js';
import { place } from '../../resolver/place.js';
import { hasEntry, readPath } from '../../resolver/read.js';
import { removeStep } from '../../resolver/remove.js';
import { missingError } from '../../resolver/require.js';
import { stepError } from '../../resolver/step-error.js';
import { checkHolder, readForWrite } from '../../resolver/write.js';
import { withChild } from '../../resolver/write-copy.js';
import { readOnlyError } from '../../resolver/write-errors.js';
import { isPlainObject } from '../../values/built-ins.js';
import { descriptorOf } from '../../values/classes.js';
import { type Holder, putData } from '../../values/holder.js';
import { shallowCopy } from '../../values/shallow-copy.js';
import { shapeOf } from '../../values/shape.js';
import { DeepCopier } from '../copy/deep-copier.js';
import { Traversal } from '../look/traversal.js';
import { BlockList } from './block-list.js';
import type { Change } from './comparison.js';
import { isSame } from './diff.js';

export interface Edit {
  readonly change: Change;
  readonly path: readonly Segment[];
}

/** A target under `patch`. Each container is copied the first time that something in it changes. */
export class PatchDraft {
  private root: unknown;
  /** Our own copies, and what each is a copy of. */
  private readonly originals = new Map<object, object>();
  /** For an instance of the target, which of its getters merely follow its fields. */
  private readonly derivedGetters = new Map<object, Map<Segment, boolean>>();
  private readonly derivedEdits: Edit[] = [];

  constructor(private readonly target: unknown) {
    this.root = target;
  }

  /** Applies edits that have the same parent. */
  apply(edits: readonly Edit[]): void {
    const [first] = edits as [Edit];
    if (first.path.length > 0) {
      this.root = this.descend(this.root, edits, 0);
    } else {
      if (first.change.op !== 'replace') throw conflict(first, 'can only be replaced.');
      checkBefore(first, this.root);
      this.root = first.change.after;
    }
  }

  finish(): unknown {
    for (const { change, path } of this.derivedEdits) {
      if (change.op === 'replace' && isSame(readPath(this.root, path), change.before))
        throw readOnlyError(path, path.length - 1, 'patch');
    }
    if (this.root === this.target)
      return shapeOf(this.root) === 'leaf' ? this.root : shallowCopy(this.root as object);
    if (!leadsBackInto(this.target, new Set(this.originals.values()))) return this.root;
    return new DeepCopier({ verb: 'patch', replaced: this.originals }).copy(this.root);
  }

  private descend(value: unknown, edits: readonly Edit[], at: number): unknown {
    const { path } = edits[0]!;
    const key = path[at]!;
    const isLast = at === path.length - 1;
    const holder = value as Holder;
    // JSON data may have an own `__proto__`, which `putData` keeps apart from the prototype.
    if (!(isPlainObject(holder) && (isLast || Object.hasOwn(holder, key))))
      checkHolder(holder, path, at, 'patch');
    if (this.isDerived(holder, key)) {
      for (const edit of edits) this.derivedEdits.push(edit);
      return holder;
    }
    if (isLast && Array.isArray(holder) && typeof key === 'number' && edits[0]!.change.op !== 'replace')
      return this.rearrange(holder, edits);
    if (isLast) return edits.reduce((current, edit) => this.editMember(current, edit), holder);
    if (!holds(holder, key)) throw missingError(holder, path, at, 'patch');
    const child = readForWrite(holder, key);
    const next = this.descend(child, edits, at + 1);
    return next === child ? holder : this.put(holder, path, at, child, next);
  }

  private editMember(holder: Holder, edit: Edit): Holder {
    const { change, path } = edit;
    const at = path.length - 1;
    const exists = holds(holder, path[at]!);
    const current = readForWrite(holder, path[at]!);
    if (change.op === 'move') throw conflict(edit, 'is not in a list, so it cannot move.');
    if (change.op === 'add' && exists) throw conflict(edit, 'is there already.');
    if (change.op !== 'add' && !exists) throw missingError(holder, path, at, 'patch');
    if (change.op !== 'add') checkBefore(edit, current);
    if (change.op !== 'remove') return this.put(holder, path, at, current, change.after);
    const copy = this.own(holder);
    removeStep(copy, path, at);
    return copy;
  }

  private rearrange(list: unknown[], edits: readonly Edit[]): unknown {
    const items = new BlockList(list, edits.length);
    for (const edit of edits) {
      const { op, after } = edit.change;
      const index = edit.path.at(-1) as number;
      const fits = (at: unknown): boolean =>
        Number.isInteger(at) && (at as number) >= 0 && (at as number) < items.length + Number(op === 'add');
      if (!fits(index) || (op === 'move' && !fits(after))) {
        throw stepError(
          'missing',
          'patch',
          edit.path,
          edit.path.length - 1,
          `has only ${items.length} items. ${REMEDY}`,
        );
      }
      if (op === 'add') items.insert(index, after);
      else if (op === 'move') items.insert(after as number, items.remove(index));
      else checkBefore(edit, items.remove(index));
    }
    const copy = this.own(list);
    items.writeTo(copy);
    return copy;
  }

  private put(holder: Holder, path: readonly Segment[], at: number, child: unknown, next: unknown): Holder {
    const shape = holder instanceof Map ? 'map' : shapeOf(holder);
    if (shape !== 'record' && shape !== 'list' && shape !== 'map')
      return this.adopt(withChild(holder, path, at, child, next) as Holder, holder);
    const copy = this.own(holder);
    if (shape === 'record') putData(copy, path[at]!, next);
    else place(copy, path, at, next);
    return copy;
  }

  private own<T extends object>(holder: T): T {
    return this.originals.has(holder) ? holder : this.adopt(shallowCopy(holder) as T, holder);
  }

  private adopt<T extends object>(copy: T, source: T): T {
    if (copy !== source) this.originals.set(copy, this.originals.get(source) ?? source);
    return copy;
  }

  /** A diff lists a class's getters after its fields. One that has no setter, or has followed them, needs no write. */
  private isDerived(holder: Holder, key: Segment): boolean {
    const descriptor =
      Object.hasOwn(holder, key) || holder instanceof Map ? undefined : descriptorOf(holder, key);
    if (!descriptor?.get || key === '__proto__') return false;
    if (!descriptor.set) return true;
    const original = (this.originals.get(holder) ?? holder) as Holder;
    const verdicts = this.derivedGetters.get(original) ?? new Map<Segment, boolean>();
    if (!verdicts.has(key)) verdicts.set(key, holder !== original && !isSame(holder[key], original[key]));
    this.derivedGetters.set(original, verdicts);
    return verdicts.get(key)!;
  }
}

const REMEDY = 'Apply the changes to the value that they were made from.';

function holds(holder: Holder, key: Segment): boolean {
  return holder instanceof Map ? hasEntry(holder, key) : hasStep(holder, key);
}

function checkBefore(edit: Edit, current: unknown): void {
  if ('before' in edit.change && !isSame(current, edit.change.before))
    throw conflict(edit, 'does not hold what the change expects.');
}

function conflict({ path }: Edit, predicate: string): PathError {
  return stepError('conflict', 'patch', path, path.length, `${predicate} ${REMEDY}`);
}

/** Whether the target has a cycle through one of `objects`. If so, what pointed at it must point at its copy. */
function leadsBackInto(target: unknown, objects: ReadonlySet<unknown>): boolean {
  const seen = new Set<unknown>();
  const traversal = new Traversal(target, { verb: 'patch' });
  for (let node = traversal.next(); node; node = traversal.next()) {
    if (node.circular && objects.has(node.value)) return true;
    if (seen.has(node.value)) traversal.skip(node);
    else if (!node.isLeaf) seen.add(node.value);
  }
  return false;
}
