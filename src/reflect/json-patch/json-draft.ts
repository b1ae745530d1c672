import { quote } from '../../basics/quote.js';
import { shallowCopy } from '../../copying/shallow-copy.js';
import { withItems } from '../../copying/with-content.js';
import { isList, kindOf } from '../../kinds/kind-of.js';
import { COPYING, LISTING } from '../../kinds/table.js';
import type { Segment, Segments } from '../../path/segment.js';
import { holdsStep } from '../../resolver/exists.js';
import { place } from '../../resolver/place.js';
import { removeStep } from '../../resolver/remove.js';
import { removeCopy } from '../../resolver/remove-copy.js';
import { missingError } from '../../resolver/require.js';
import { stepError, typeName } from '../../resolver/step-error.js';
import { checkHolder, readForWrite } from '../../resolver/write.js';
import { writeCopy } from '../../resolver/write-copy.js';
import { placedCopyError } from '../../resolver/write-errors.js';
import type { Holder } from '../../values/holder.js';

/** What an operation does at the last step of its path. */
export type LastStep = { op: 'add' | 'replace'; value: unknown } | { op: 'remove' };

/** A target under a JSON Patch. Each plain container is copied once, when something in it first changes. */
export class JsonDraft {
  /** Names the operation in an error. */
  verb = 'patch';
  private readonly copies = new Set<unknown>();

  constructor(private root: unknown) {}

  /** @throws {PathError} `missing`. */
  read(path: Segments): unknown {
    return path.reduce<unknown>((holder, _, at) => this.childIn(holder, path, at), this.root);
  }

  change(path: Segments, step: LastStep): void {
    this.root =
      path.length === 0 && step.op !== 'remove' ? step.value : this.changed(this.root, path, 0, step);
  }

  finish(): unknown {
    return isJsonContainer(this.root) ? this.own(this.root) : this.root;
  }

  /** A pointer reaches only data: no method, no `length`, and nothing inside a string or another leaf. */
  private childIn(holder: unknown, path: Segments, at: number): unknown {
    const key = this.keyIn(holder, path, at);
    const child = readForWrite(holder as Holder, key);
    const isThere = holdsStep(holder as Holder, key) && typeof child !== 'function';
    if (!isThere) throw missingError(holder, path, at, this.verb);
    return child;
  }

  private keyIn(holder: unknown, path: Segments, at: number): Segment {
    const key = path[at]!;
    const { holds } = LISTING[kindOf(holder)];
    if (holds === 'nothing')
      throw stepError('missing', this.verb, path, at, `is ${typeName(holder)} that has no members.`);
    if (holds === 'items' && typeof key !== 'number')
      throw stepError(
        'missing',
        this.verb,
        path,
        at,
        `is a list, and ${quote(String(key))} is none of its indexes.`,
      );
    return key;
  }

  private changed(holder: unknown, path: Segments, at: number, step: LastStep): unknown {
    checkHolder(holder, path, at, this.verb);
    if (at === path.length - 1) return this.changedAtLast(holder, path, step);
    const next = this.changed(this.childIn(holder, path, at), path, at + 1, step);
    return this.withMember(holder, path.slice(0, at + 1), next);
  }

  private changedAtLast(holder: Holder, path: Segments, step: LastStep): unknown {
    const at = path.length - 1;
    if (step.op !== 'add') this.childIn(holder, path, at);
    if (isList(holder)) return this.changedList(holder, path, step);
    this.keyIn(holder, path, at);
    if (step.op !== 'remove') return this.withMember(holder, path, step.value);
    if (!isJsonContainer(holder)) return removeCopy(holder, path, at);
    const copy = this.own(holder);
    removeStep(copy, path, at);
    return copy;
  }

  private changedList(list: Iterable<unknown> & Holder, path: Segments, step: LastStep): unknown {
    const at = path.length - 1;
    const items = Array.isArray(list) ? (this.own(list) as unknown as unknown[]) : [...list];
    const index = path[at] === '-' ? items.length : (this.keyIn(list, path, at) as number);
    if (index > items.length) throw missingError(items, path, at, this.verb);
    if (step.op === 'replace') items[index] = step.value;
    else if (step.op === 'add') items.splice(index, 0, step.value);
    else items.splice(index, 1);
    try {
      return Array.isArray(list) ? items : withItems(list, items);
    } catch (error) {
      throw placedCopyError(error, this.verb, path, at);
    }
  }

  /** The holder of a path's last step, with that step giving `value`. */
  private withMember(holder: Holder, path: Segments, value: unknown): unknown {
    const at = path.length - 1;
    if (!isJsonContainer(holder)) {
      const isInList = isList(holder);
      return isInList
        ? this.changedList(holder, path, { op: 'replace', value })
        : writeCopy(holder, path, value, at);
    }
    const copy = this.own(holder);
    place(copy, path, at, value);
    return copy;
  }

  private own(container: Holder): Holder {
    if (this.copies.has(container)) return container;
    const copy = shallowCopy(container);
    this.copies.add(copy);
    return copy;
  }
}

function isJsonContainer(value: unknown): value is Holder {
  return COPYING[kindOf(value)] === 'spread';
}
