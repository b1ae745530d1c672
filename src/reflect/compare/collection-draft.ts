import { editedCollection } from '../../copying/edit-copy.js';
import { withItems } from '../../copying/with-content.js';
import { contentsOf } from '../../kinds/children.js';
import type { ValueKind } from '../../kinds/rules.js';
import type { Segment, Segments } from '../../path/segment.js';
import { namesEntry } from '../../resolver/keys.js';
import { place } from '../../resolver/place.js';
import { removeStep } from '../../resolver/remove.js';
import { placedCopyError } from '../../resolver/write-errors.js';
import { hasEntry, isPersistent, isPosition, type Keyed } from '../../values/collections.js';
import type { Holder } from '../../values/holder.js';

type Entries = Map<Segment, unknown>;

/** A collection that each write would copy. An array or a Map takes the edits in its place, and it is rebuilt once. */
export class CollectionDraft {
  readonly contents: Holder;

  /** The collection is the holder of step `at` of `path`. */
  constructor(
    private readonly collection: Holder,
    private readonly kind: ValueKind,
    private readonly path: Segments,
    private readonly at: number,
  ) {
    const contents = contentsOf(collection, kind);
    this.contents = (kind === 'keyed' ? new Map(contents as Entries) : contents) as Holder;
  }

  /** Whether a draft could take step `at`: one to an entry, or into an item. */
  static suits(holder: Holder, kind: ValueKind, path: Segments, at: number): boolean {
    const key = path[at]!;
    if (kind === 'keyed') return !isPersistent(holder) && namesEntry(holder, key);
    return kind === 'list' && at < path.length - 1 && isPosition(holder, key) && (key as number) >= 0;
  }

  /** A collection may know an entry by other names than the one that it lists, as `Headers` does. */
  knows(key: Segment): boolean {
    return this.kind !== 'keyed' || hasEntry(this.contents, key) || !hasEntry(this.collection, key);
  }

  /** A copy of the collection that holds what the draft does. */
  rebuilt(): Holder {
    const { collection, contents } = this;
    try {
      if (Array.isArray(contents))
        return withItems(collection as Holder & Iterable<unknown>, contents) as Holder;
      const old = contentsOf(collection, 'keyed') as Entries;
      return editedCollection(collection as Holder & Keyed, (copy) => this.writeEntries(copy, old));
    } catch (error) {
      throw placedCopyError(error, 'patch', this.path, this.at);
    }
  }

  private writeEntries(copy: Holder, old: Entries): void {
    const { path, at } = this;
    const entries = this.contents as unknown as Entries;
    for (const key of old.keys()) if (!entries.has(key)) removeStep(copy, path.with(at, key), at);
    for (const [key, value] of entries)
      if (!old.has(key) || !Object.is(old.get(key), value)) place(copy, path.with(at, key), at, value);
  }
}
