import { getOrAdd } from '../../basics/get-or-add.js';
import type { Segment, Segments } from '../../path/segment.js';
import { readForWrite } from '../../resolver/write.js';
import type { Holder } from '../../values/holder.js';
import { CollectionDraft } from './collection-draft.js';
import type { PatchCopies } from './patch-copies.js';

/** Gives the holder, or its copy, with `next` at step `at`, which gave `child`. */
type Put = (holder: Holder, path: Segments, at: number, child: unknown, next: unknown) => Holder;

/** The collections whose edits wait in a draft, and the ways to them. What reads or copies a value whole must settle it first. */
export class Backlog {
  private readonly drafts = new Map<unknown, CollectionDraft>();
  /** For each holder, its steps that lead to a draft. */
  private readonly ways = new Map<unknown, Map<Segment, { path: Segments; at: number }>>();

  constructor(
    private readonly copies: PatchCopies,
    private readonly put: Put,
  ) {}

  /** What takes an edit through step `at` in place of the holder, if anything does. */
  standIn(holder: Holder, path: Segments, at: number): Holder | undefined {
    const { copies } = this;
    const key = path[at]!;
    // The target may have one collection in two places, but a copy is in one only.
    if (!copies.originals.has(holder) || copies.recordParts.has(holder) || copies.isCopiedOnce(holder, key))
      return undefined;
    const kind = copies.kindOf(holder);
    if (this.ways.has(holder) || !CollectionDraft.suits(holder, kind, path, at)) return undefined;
    const draft = getOrAdd(this.drafts, holder, () => new CollectionDraft(holder, kind, path, at));
    copies.originals.set(draft.contents, draft.contents);
    return draft.knows(key) ? draft.contents : undefined;
  }

  hasDraft(holder: Holder): boolean {
    return this.drafts.has(holder);
  }

  /** Notes the way to `child`, if an edit waits in it. */
  track(holder: Holder, path: Segments, at: number, child: unknown): void {
    if (this.isWaiting(child)) getOrAdd(this.ways, holder, () => new Map()).set(path[at]!, { path, at });
  }

  /** The value, or its copy, with all the edits that wait in it made. */
  settled<T>(value: T): T {
    if (!this.isWaiting(value)) return value;
    let holder = value as Holder;
    const draft = this.drafts.get(holder);
    if (draft) {
      this.drafts.delete(holder);
      this.settled(draft.contents);
      this.copies.originals.delete(draft.contents);
      return this.copies.adopt(draft.rebuilt(), holder) as T;
    }
    const ways = this.ways.get(holder)!;
    this.ways.delete(holder);
    // A setter may copy the other children, so all are settled before any is put.
    const writes: [Segments, number, unknown][] = [];
    for (const [key, { path, at }] of ways) {
      const child = readForWrite(holder, key);
      const next = this.settled(child);
      if (!Object.is(next, child)) writes.push([path, at, next]);
    }
    for (const [path, at, next] of writes)
      holder = this.put(holder, path, at, readForWrite(holder, path[at]!), next);
    return holder as T;
  }

  private isWaiting(value: unknown): boolean {
    return this.drafts.has(value) || this.ways.has(value);
  }
}
