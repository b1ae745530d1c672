import { quote } from '../basics/quote.js';
import type { Segment } from '../path/segment.js';
import type { Holder } from '../values/holder.js';
import { CONVERSIONS } from './call.js';
import { hasStep } from './exists.js';
import { namesIn } from './names.js';
import { readStep } from './read.js';
import { stepError } from './step-error.js';
import { checkHolder, readForWrite } from './write.js';

export type Purpose = 'read' | 'set' | 'call';

/** How far a path got in a target. The resolver's functions can go on from here. */
export interface Location {
  /** The path, with the names up to `at` spelled as the target spells them. */
  path: readonly Segment[];
  /** The last step, or the first whose value is `null` or missing. */
  at: number;
  /** The value before step `at`. */
  holder: unknown;
}

/** Gives step `at` as its holder spells it. It may also put other steps in the place of that one. */
export type Respeller = (holder: unknown, path: Segment[], at: number, purpose: Purpose) => Segment;

/** Follows a path of one step or more to its last holder, ignoring the case of its names. `start` is the value before step `from`. */
export function locateIgnoringCase(
  start: unknown,
  written: readonly Segment[],
  purpose: Purpose,
  from = 0,
  respell: Respeller = matchName,
): Location {
  const path = [...written];
  let holder = start;
  for (let at = from; ; at++) {
    path[at] = respell(holder, path, at, purpose);
    const isLast = at >= path.length - 1;
    if (isLast || holder == null) return { path, at, holder };
    if (purpose === 'set') checkHolder(holder, path, at);
    const child = (purpose === 'set' ? readForWrite : readStep)(holder as Holder, path[at]!);
    if (child == null) return { path, at, holder };
    holder = child;
  }
}

export function matchName(holder: unknown, path: Segment[], at: number, purpose: Purpose): Segment {
  const key = path[at]!;
  if (typeof key !== 'string' || hasStep(holder, key)) return key;
  const folded = key.toLowerCase();
  const isAlike = (name: Segment): boolean => String(name).toLowerCase() === folded;
  const [match, rival] = namesIn(holder).filter(isAlike);
  if (rival !== undefined) {
    throw stepError(
      'ambiguous',
      purpose,
      path,
      at,
      `has both ${quote(match!)} and ${quote(rival)}. Spell one of them exactly.`,
    );
  }
  if (match !== undefined) return match;
  const isMethod = purpose === 'call' && at === path.length - 1;
  return (isMethod && CONVERSIONS.find(isAlike)) || key;
}
