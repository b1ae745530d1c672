import { getOrAdd } from '../basics/get-or-add.js';
import { isSpellable } from '../kinds/keyed.js';
import { isRemovedBySetter } from '../kinds/kind-of.js';
import { patternText } from '../path/deep-pattern.js';
import type { Pattern } from '../path/filter.js';
import { pathError } from '../path/path-error.js';
import type { Segment } from '../path/segment.js';
import { holdsStep } from '../resolver/exists.js';
import { namesEntry } from '../resolver/keys.js';
import { typeName } from '../resolver/step-error.js';
import { checkHolder, readForWrite } from '../resolver/write.js';
import { descriptorOf } from '../values/classes.js';
import type { Holder } from '../values/holder.js';
import { match, type Trail } from './match.js';
import type { Place } from './write-batch.js';

/** The places that exist at a pattern, each once, and children before their parents. */
export function placesAt(target: unknown, pattern: Pattern, verb: 'set' | 'unset'): Place[] {
  checkPattern(target, pattern, verb);
  const places = new Places();
  match(target, pattern, 'write', ({ key, value, isNamed }, trail) => {
    const holder = trail.holders.at(-1) as Holder;
    const path = checkedPath(trail, verb);
    // A collection's method or `size` is no place, and a wildcard passes over what only follows from other members.
    if (
      key === path.at(-1) &&
      (!holdsStep(holder, key as Segment) || (!isNamed && isComputed(holder, key as Segment, verb)))
    )
      return;
    places.add({ holder, path, key, value });
  });
  return places.all;
}

/** The places at a pattern whose last step is a name, whether or not that exists yet. */
export function placesFor(target: unknown, pattern: Pattern): Place[] {
  checkPattern(target, pattern, 'set');
  const key = pattern.at(-1) as Segment;
  const places = new Places();
  const addBelow = (parent: unknown, { holders, keys }: Trail): void => {
    if (parent == null) return;
    const path = checkedPath({ holders: [...holders, parent], keys: [...keys, key] }, 'set');
    places.add({ holder: parent as Holder, path, key, value: readForWrite(parent as Holder, key) });
  };
  if (pattern.length === 1) addBelow(target, { holders: [], keys: [] });
  else match(target, pattern.slice(0, -1), 'write', ({ value }, trail) => addBelow(value, trail));
  return places.all;
}

/** A pattern that a plain write would refuse is refused too, even though it would match nothing. */
function checkPattern(target: unknown, pattern: Pattern, verb: string): void {
  if (pattern.length === 0) checkHolder(target, [], 0, verb);
  if (pattern.includes('__proto__'))
    throw pathError(
      'unsafe',
      verb,
      patternText(pattern),
      '"__proto__" could reach a prototype. Use another key.',
    );
}

function checkedPath({ holders, keys }: Trail, verb: string): Segment[] {
  const path = keys.map((key) => (isSpellable(key) || typeof key === 'symbol' ? key : Symbol(typeName(key))));
  holders.forEach((holder, at) => checkHolder(holder, path, at, verb));
  return path;
}

function isComputed(holder: Holder, key: Segment, verb: string): boolean {
  const descriptor = namesEntry(holder, key) ? undefined : descriptorOf(holder, key);
  if (!descriptor?.get) return false;
  if (verb === 'set') return !descriptor.set;
  return !Object.hasOwn(holder, key) && !isRemovedBySetter(holder, key);
}

/** Two readings of a pattern may come to one place. */
class Places {
  readonly all: Place[] = [];
  private readonly taken = new Map<Holder, Set<unknown>>();

  add(place: Place): void {
    const keys = getOrAdd(this.taken, place.holder, () => new Set());
    if (keys.has(place.key)) return;
    keys.add(place.key);
    this.all.push(place);
  }
}
