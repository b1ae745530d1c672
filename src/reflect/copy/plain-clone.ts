import { PLANNED_DEPTH } from '../../accessor/limits.js';
import { isBareDate, isPlainList, isPlainRecord } from '../../plans/plain-kind.js';
import { Plan } from '../../plans/plan.js';
import { namedKeys } from '../../values/arrays.js';
import { tagOf } from '../../values/built-ins.js';
import { type Holder, withoutMember } from '../../values/holder.js';

/** Up to this many objects, searching a list costs less than filling a Map. */
const FEW = 24;

/** What `clone` gives for plain objects, arrays without holes and dates. It is `undefined` for anything else. */
export function clonePlain(value: object, ignored: Plan | undefined): object | undefined {
  return new PlainCloner({ isTree: ignored !== undefined, sharesDates: false }).copy(value, ignored, 0);
}

/** A copy that still holds the source's dates, for `mapLeaves` to fill. It is `undefined` if any object is shared, too. */
export function clonePlainTree(value: object): object | undefined {
  return new PlainCloner({ isTree: true, sharesDates: true }).copy(value, undefined, 0);
}

interface Settings {
  /** Whether to give up at a shared object, since what becomes of it may differ from one path to the next. */
  readonly isTree: boolean;
  readonly sharesDates: boolean;
}

/** Each method gives `undefined` where it gives up, and the general copier then does the whole job. */
class PlainCloner {
  private readonly sources: object[] = [];
  private readonly copies: object[] = [];
  private many: Map<object, object> | undefined = undefined;

  constructor(private readonly settings: Settings) {}

  copy(source: object, plan: Plan | undefined, depth: number): object | undefined {
    const known = this.copyOf(source);
    if (known) return this.settings.isTree ? undefined : known;
    if (depth >= PLANNED_DEPTH) return undefined;
    if (isPlainRecord(source)) return this.copyRecord(source, plan, depth);
    if (isPlainList(source)) return this.copyArray(source, plan, depth);
    if (!isBareDate(source) || tagOf(source) !== 'Date') return undefined;
    return this.remember(source, this.settings.sharesDates ? source : new Date(source.getTime()));
  }

  private copyRecord(source: Holder, plan: Plan | undefined, depth: number): object | undefined {
    if (Object.getOwnPropertySymbols(source).length > 0) return undefined;
    const copy = this.remember(source, { ...source });
    let gap: string | undefined;
    for (const key in copy) {
      // The engine makes this test free in such a loop, as it does not `Object.hasOwn`.
      if (!Object.prototype.hasOwnProperty.call(copy, key)) continue;
      const value = copy[key];
      const below = plan?.passes(key) ? plan : plan?.below(source, key, value);
      if (below?.isMatch) {
        if (gap !== undefined) delete copy[gap];
        gap = key;
      } else if (typeof value === 'object' && value !== null) {
        const child = this.copy(value, below, depth + 1);
        if (!child) return undefined;
        copy[key] = child;
      }
    }
    return gap === undefined ? copy : withoutMember(copy, gap);
  }

  private copyArray(source: unknown[], plan: Plan | undefined, depth: number): object | undefined {
    if (namedKeys(source).length > 0) return undefined;
    const copy = this.remember<unknown[]>(source, Array.prototype.slice.call(source));
    let kept = 0;
    for (let at = 0; at < source.length; at++) {
      let item = source[at];
      if (item === undefined && !(at in source)) return undefined;
      const below = plan?.below(source, at, item);
      if (below?.isMatch) continue;
      if (typeof item === 'object' && item !== null) {
        item = this.copy(item, below, depth + 1);
        if (item === undefined) return undefined;
      }
      copy[kept++] = item;
    }
    if (kept < copy.length) copy.length = kept;
    return copy;
  }

  private copyOf(source: object): object | undefined {
    if (this.many) return this.many.get(source);
    const at = this.sources.indexOf(source);
    return at < 0 ? undefined : this.copies[at];
  }

  private remember<Copy extends object>(source: object, copy: Copy): Copy {
    if (this.sources.length < FEW) {
      this.sources.push(source);
      this.copies.push(copy);
    } else {
      this.many ??= new Map(this.sources.map((known, at) => [known, this.copies[at]!]));
      this.many.set(source, copy);
    }
    return copy;
  }
}
