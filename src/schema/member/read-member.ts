import type { Segment } from '../../path/segment.js';
import { hasStep } from '../../resolver/exists.js';
import { isBuiltIn, namesEntry } from '../../resolver/keys.js';
import { readStep } from '../../resolver/read.js';
import { containerFor, finishForWrite } from '../../resolver/write.js';
import type { Holder } from '../../values/holder.js';

/** What a path leads to. A method at any step makes it a `method`. */
export type Member =
  | { readonly state: 'present' | 'absent'; readonly value: unknown }
  | { readonly state: 'method'; readonly name: Segment };

/** Runs each getter on the way once, and throws what it throws. */
export function readMember(target: object, path: readonly Segment[]): Member {
  let value: unknown = target;
  let isPresent = true;
  for (const key of path) {
    // A write would make the parent that is missing, and that has methods too.
    const holder = (value ?? containerFor(key)) as Holder;
    const found = readStep(holder, key);
    if (isMethod(holder, key, found)) return { state: 'method', name: key };
    // A function that is no method here is a collection's own, and the name is that of an entry to come.
    isPresent = value != null && typeof found !== 'function' && (found !== undefined || hasStep(holder, key));
    value = isPresent ? found : undefined;
  }
  return { state: isPresent ? 'present' : 'absent', value };
}

function isMethod(holder: Holder, key: Segment, found: unknown): boolean {
  if (typeof finishForWrite(holder, key, found) === 'function') return true;
  // A read does not see what every object inherits, such as `toString`, but a write would hide it.
  const isInherited = key !== '__proto__' && key in Object(holder) && isBuiltIn(holder, key);
  return isInherited && !namesEntry(holder, key);
}
