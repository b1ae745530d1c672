import { getOrAdd } from '../basics/get-or-add.js';
import { childOf, contentsOf, keysOf } from '../kinds/children.js';
import { ENDLESS } from '../kinds/endless.js';
import { kindOf } from '../kinds/kind-of.js';
import { isSameLeaf } from '../kinds/leaf.js';
import type { ValueKind } from '../kinds/rules.js';
import { COMPARING } from '../kinds/table.js';
import { Walk } from '../kinds/walk.js';
import { Numeral } from '../path/numeral.js';
import { orderOf } from './order.js';

/** A filter's `==`. Two absent members are equal, and containers are if their children are. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === typeof b && typeof a !== 'object') return false;
  return isContainer(a) && isContainer(b) ? new ContainerComparer().isEqual(a, b) : isEqualLeaf(a, b);
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && !(value instanceof Numeral) && kindOf(value) !== 'leaf';
}

function isEqualLeaf(a: unknown, b: unknown): boolean {
  const order = orderOf(a, b);
  return Number.isNaN(order) ? isSameLeaf(a, b) : order === 0;
}

class ContainerComparer {
  private readonly walk = new Walk('compare');
  /** The pairs that are equal, or are being compared. The first difference ends the comparison. */
  private readonly met = new Map<object, Set<object>>();

  isEqual(a: unknown, b: unknown): boolean {
    if (a === b) return true;
    if (!isContainer(a) || !isContainer(b)) return isEqualLeaf(a, b);
    const kind = kindOf(a);
    if (kind !== kindOf(b) || !COMPARING[kind].isAlike(a, b)) return false;
    if (Array.isArray(a) && a.length !== (b as unknown[]).length) return false;
    const partners = getOrAdd(this.met, a, () => new Set());
    if (partners.has(b)) return true;
    partners.add(b);
    this.walk.enter(a, '');
    const isSame = this.hasEqualChildren(contentsOf(a, kind), contentsOf(b, kind), kind);
    this.walk.leave();
    return isSame;
  }

  private hasEqualChildren(a: object, b: object, kind: ValueKind): boolean {
    const [keysOfA, keysOfB] = [new Set(keysOf(a, kind)), new Set(keysOf(b, kind))];
    for (const key of new Set([...keysOfA, ...keysOfB])) {
      const child = keysOfA.has(key) ? this.walk.childOf(a, kind, key) : undefined;
      if (child === ENDLESS) continue;
      if (!this.isEqual(child, keysOfB.has(key) ? childOf(b, kind, key) : undefined)) return false;
    }
    return true;
  }
}
