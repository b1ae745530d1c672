import { wildcardKeys } from '../../kinds/children.js';
import type { Inspector } from '../../kinds/inspector.js';
import { isListable } from '../../kinds/keyed.js';
import { isCopiedWhole } from '../../kinds/kind-of.js';
import { storedKeys, virtualKeysOf } from '../../kinds/stored.js';
import { isMember } from '../../resolver/keys.js';
import { descriptorOf } from '../../values/classes.js';
import { hasEntry } from '../../values/collections.js';
import { type Holder, isOwnData } from '../../values/holder.js';
import { type Member, members } from '../look/members.js';

// Which members `copyProperties` goes by, on each side.

/** The members of a target that a source may fill. */
export function targetNames(target: object): { name: string; canWrite: boolean }[] {
  if (isListable(target))
    return wildcardKeys(target).flatMap((name) =>
      typeof name === 'string' ? [{ name, canWrite: true }] : [],
    );
  const all = members(target).filter(({ name }) => name !== '__proto__');
  // Its fields are machinery.
  if (isCopiedWhole(target)) return all.filter(({ kind }) => kind === 'accessor');
  return all.map((member) => (wrapsLoneGetter(target, member) ? { ...member, canWrite: false } : member));
}

/** An observable object gives a computed member a setter, which only throws. */
function wrapsLoneGetter(target: object, { name, kind }: Member): boolean {
  if (kind !== 'accessor') return false;
  const inherited = descriptorOf(Object.getPrototypeOf(target) ?? {}, name);
  return inherited?.get !== undefined && !inherited.set;
}

/** Gives the test of whether the source has data under a name for this target. */
export function offeredNames(
  source: unknown,
  target: object,
  inspector: Inspector,
): (name: string) => boolean {
  if (source == null) return () => false;
  const holder: Holder = Object(source);
  if (isCopiedWhole(source)) {
    // Between two records, an accessor that is not a member is one of the machinery's, which both have.
    const listed = new Set(storedKeys(holder));
    if (isCopiedWhole(target)) for (const name of virtualKeysOf(holder, [...listed])) listed.delete(name);
    const servesHidden = (name: string): boolean =>
      !isCopiedWhole(target) && descriptorOf(holder, name)?.get !== undefined;
    return (name) => listed.has(name) || servesHidden(name);
  }
  return (name) => {
    if (hasEntry(holder, name)) return true;
    if (!isMember(holder, name)) return false;
    if (!inspector.seesGetters) return isOwnData(holder, name);
    const isMethod = !Object.hasOwn(holder, name) && typeof descriptorOf(holder, name)?.value === 'function';
    return !isMethod;
  };
}
