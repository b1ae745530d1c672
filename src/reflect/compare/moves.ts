/**
 * The fewest moves that sort `ranks`, a permutation of 0…n-1, in O(n log n). Each is `[from, to, rank]`, in
 * the list as the moves before it left it.
 */
export function* movesToSort(ranks: Int32Array): Generator<[from: number, to: number, rank: number]> {
  const count = ranks.length;
  const stays = longestRise(ranks);

  // Every item has a slot where it starts. One that moves also has a slot right behind the rank before it.
  // An item's index at any time is then the number of filled slots ahead of its own.
  const startSlot = new Int32Array(count);
  const endSlot = new Int32Array(count);
  const filled = new Counts(2 * count);
  let slot = 0;
  const reserveAfter = (rank: number): void => {
    for (let next = rank + 1; next < count && !stays[next]; next++) endSlot[next] = slot++;
  };
  reserveAfter(-1);
  for (const rank of ranks) {
    startSlot[rank] = slot;
    filled.add(slot++, 1);
    if (stays[rank]) reserveAfter(rank);
  }

  for (let rank = 0; rank < count; rank++) {
    if (stays[rank]) continue;
    filled.add(startSlot[rank]!, -1);
    yield [filled.before(startSlot[rank]!), filled.before(endSlot[rank]!), rank];
    filled.add(endSlot[rank]!, 1);
  }
}

/** Marks, by rank, the items of one longest increasing subsequence. */
function longestRise(ranks: Int32Array): Uint8Array {
  const tails: number[] = [];
  const previous = new Int32Array(ranks.length);
  for (const rank of ranks) {
    let low = 0;
    for (let high = tails.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (tails[middle]! < rank) low = middle + 1;
      else high = middle;
    }
    previous[rank] = low > 0 ? tails[low - 1]! : -1;
    tails[low] = rank;
  }
  const marks = new Uint8Array(ranks.length);
  for (let rank = tails.at(-1) ?? -1; rank >= 0; rank = previous[rank]!) marks[rank] = 1;
  return marks;
}

/** A Fenwick tree: counts by slot, whose running sums take O(log n). */
class Counts {
  private readonly tree: Int32Array;

  constructor(size: number) {
    this.tree = new Int32Array(size + 1);
  }

  add(slot: number, amount: number): void {
    for (let at = slot + 1; at < this.tree.length; at += at & -at) this.tree[at]! += amount;
  }

  before(slot: number): number {
    let sum = 0;
    for (let at = slot; at > 0; at -= at & -at) sum += this.tree[at]!;
    return sum;
  }
}
