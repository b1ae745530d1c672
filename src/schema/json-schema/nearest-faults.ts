import { byJsonKey } from './json-value.js';
import { type Fault, fault, type Verdict } from './verdict.js';

/** A wrong constant most likely marks another arm, so it outweighs many other faults. */
const WRONG_CONSTANT = 100;

/** What to say of a value that fits no arm: what is wrong with it in the arm that it was meant for. */
export function nearestVerdict(verdicts: readonly Verdict[], value: unknown): Verdict {
  const only = (found: Fault): Verdict => ({
    faults: [found],
    evaluated: new Set(verdicts.flatMap(({ evaluated }) => [...evaluated])),
  });
  const ofItsType = verdicts.filter(({ faults }) => !faults.some(isOtherType));
  if (ofItsType.length === 1) return ofItsType[0]!;
  const ofTag = tagFault(ofItsType);
  if (ofTag) return only(ofTag);
  const [nearest] = ofItsType.toSorted((a, b) => distanceOf(a) - distanceOf(b));
  if (nearest) return nearest;
  const types = verdicts.flatMap(({ faults }) => faults).filter((found) => found.expected !== 'null');
  return only(types.length === 1 ? types[0]! : fault('invalid_union', value, { errors: [] }));
}

function isOtherType({ code, path }: Fault): boolean {
  return code === 'invalid_type' && path.length === 0;
}

/** If each arm wants a constant in the same place and none finds it, the choice of an arm is what is wrong. */
function tagFault(verdicts: readonly Verdict[]): Fault | undefined {
  const isOfTag = (found: Fault): boolean => found.path.length < 2 && found.values !== undefined;
  for (const first of verdicts[0]?.faults.filter(isOfTag) ?? []) {
    const same = verdicts.map(({ faults }) =>
      faults.find((other) => isOfTag(other) && other.path[0] === first.path[0]),
    );
    if (same.includes(undefined)) continue;
    return { ...first, values: [...byJsonKey(same.flatMap((other) => other!.values as unknown[])).values()] };
  }
  return undefined;
}

function distanceOf({ faults, evaluated }: Verdict): number {
  const weights = faults.map(({ code, path }) =>
    code === 'invalid_value' && path.length < 2 ? WRONG_CONSTANT : 1,
  );
  // Of two arms with as many faults, the nearer is the one that knows more of the members.
  return weights.reduce((sum, weight) => sum + weight, 0) - evaluated.size;
}
