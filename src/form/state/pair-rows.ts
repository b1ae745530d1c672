import { holdsAllOf, matchRows } from './match-rows.js';
import type { Indexes } from './rows.js';

/** Where the rows that both sides began with, and the rows that the form holds, are among the loaded ones. */
export interface Matches {
  readonly base: Indexes;
  readonly edited: Indexes;
}

/** Which of the edited rows and which of the loaded rows stand at one index of the result. */
export interface Pair {
  readonly edited: number | undefined;
  readonly loaded: number | undefined;
}

export interface Lists {
  readonly base: readonly unknown[];
  readonly edited: readonly unknown[];
  readonly loaded: readonly unknown[];
  /** The index in `base` of each edited row. */
  readonly origins: Indexes;
}

/** A row that either side added stays. One that either removed goes, unless the person has edited it. */
export function pairRows(
  { base, loaded, origins }: Lists,
  matches: Matches,
  isEdited: (index: number) => boolean,
): Pair[] {
  const own = origins.flatMap((origin, at) => {
    const isGone = matches.edited[at] === undefined && origin !== undefined && !isEdited(at);
    return isGone ? [] : [{ edited: at, loaded: matches.edited[at] }];
  });
  const known = new Set([...matches.base, ...matches.edited]);
  const added = loaded.flatMap((_, at) => (known.has(at) ? [] : [{ edited: undefined, loaded: at }]));
  const isRearranged = origins.length !== base.length || origins.some((origin, at) => origin !== at);
  if (isRearranged) return [...own, ...added];
  const placeOf = (pair: Pair): number => pair.loaded ?? pair.edited!;
  return [...own, ...added].sort((a, b) => placeOf(a) - placeOf(b));
}

/** For values that answer no submit. They may still have rows that the person added, saved in some other way. */
export function matchUnasked({ base, edited, loaded, origins }: Lists): Matches {
  if (holdsAllOf(loaded, edited)) return { base: [], edited: [...edited.keys()] };
  const ofBase = matchRows(base, loaded);
  const free = new Set(loaded.keys());
  for (const index of ofBase) free.delete(index ?? -1);
  const ofEdited = origins.map((origin, at) => {
    const match = ofBase[origin ?? -1];
    if (match !== undefined) return match;
    const saved = [...free].find((index) => holdsAllOf(loaded[index], edited[at]));
    free.delete(saved ?? -1);
    return saved;
  });
  return { base: ofBase, edited: ofEdited };
}
