import { classChain, className, isPrototype } from '../../values/classes.js';

/**
 * One member of an object or a class.
 *
 * @example
 * const writable: Member[] = members(order).filter((member) => member.canWrite);
 *
 * @see `docs/reflection.md`
 */
export interface Member {
  name: string;
  kind: 'field' | 'accessor' | 'method';
  canRead: boolean;
  canWrite: boolean;
  isStatic: boolean;
  /** The name of the class that declares it. For an instance's own field, the instance's class. */
  declaredBy: string;
}

/**
 * The options of `members`.
 *
 * @example
 * const options: MembersOptions = { methods: true };
 *
 * @see `docs/reflection.md`
 */
export interface MembersOptions {
  /** Include what parent classes declare. On by default. */
  inherited?: boolean | undefined;
  /** Include methods. Off by default. */
  methods?: boolean | undefined;
}

/**
 * Lists the members of an object, or the instance and static members of a class, without running a getter.
 * A class does not show its instances' fields, since only its constructor knows them: pass an instance.
 *
 * @example
 * members(order).filter((member) => member.canWrite).map((member) => member.name);
 *
 * @see `docs/reflection.md`
 */
export function members(
  objectOrClass: object,
  { inherited = true, methods = false }: MembersOptions = {},
): Member[] {
  if (objectOrClass == null) return [];
  const lineage = (start: object): object[] => [start, ...classChain(start)];
  let found: Member[];
  if (typeof objectOrClass === 'function') {
    const depth = inherited ? undefined : 1;
    const prototypes = objectOrClass.prototype ? lineage(objectOrClass.prototype) : [];
    found = [...declared(prototypes.slice(0, depth)), ...declared(lineage(objectOrClass).slice(0, depth))];
  } else {
    found = declared(lineage(Object(objectOrClass)).slice(0, inherited ? undefined : 2));
  }
  return methods ? found : found.filter((member) => member.kind !== 'method');
}

/** The members of a chain of owners. The first owner of a name hides the others. */
function declared(owners: object[]): Member[] {
  const byName = new Map<string, Member>();
  for (const owner of owners) {
    const isStatic = typeof owner === 'function';
    const declaredBy = classNameOf(owner);
    for (const name of Object.getOwnPropertyNames(owner)) {
      const descriptor = Object.getOwnPropertyDescriptor(owner, name)!;
      if (byName.has(name) || isMachinery(owner, name, descriptor)) continue;
      const kind = kindOf(descriptor);
      byName.set(name, {
        name,
        kind,
        canRead: kind !== 'accessor' || descriptor.get !== undefined,
        canWrite: descriptor.writable ?? descriptor.set !== undefined,
        isStatic,
        declaredBy,
      });
    }
  }
  return [...byName.values()];
}

function classNameOf(owner: object): string {
  if (typeof owner === 'function') return owner.name;
  return isPrototype(owner) ? owner.constructor.name : className(owner);
}

function kindOf(descriptor: PropertyDescriptor): Member['kind'] {
  if (!('value' in descriptor)) return 'accessor';
  return typeof descriptor.value === 'function' ? 'method' : 'field';
}

function isMachinery(owner: object, name: string, descriptor: PropertyDescriptor): boolean {
  if (typeof owner !== 'function') return name === 'constructor' && isPrototype(owner);
  const isAutomatic = descriptor.writable === false && !descriptor.enumerable;
  return name === 'prototype' || (isAutomatic && ['length', 'name', 'arguments', 'caller'].includes(name));
}
