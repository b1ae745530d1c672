import { countPatternUse } from '../accessor/pattern-cache.js';
import { listsChildren } from '../path/filter.js';
import { pathText } from '../path/path-text.js';
import type { CheckedPattern, PresentValue, WrittenValue } from '../path/path-value.js';
import { ANY_DEPTH, type PathInput } from '../path/segment.js';
import { placesAt, placesFor } from '../patterns/places.js';
import { type Place, WriteBatch } from '../patterns/write-batch.js';
import { plainPlaces } from '../plans/plain-places.js';
import { planFor } from '../plans/plan-cache.js';

/**
 * Writes a value at each match of a pattern, all or nothing, and gives the count. A last step that is absent is
 * created, unless the pattern has `..`.
 *
 * @example
 * setAll(order, 'lines[*].shipped', true); // 2
 *
 * @throws {PathError} As `set` does. The target is then unchanged.
 * @see `docs/patterns.md`
 */
export function setAll<T, const P extends PathInput>(
  target: T,
  pattern: CheckedPattern<T, P>,
  value: NoInfer<WrittenValue<T, P>>,
): number;
export function setAll(target: unknown, pattern: PathInput, value: unknown): number {
  const { segments } = countPatternUse(pattern);
  const creates = !listsChildren(segments.at(-1)) && !segments.includes(ANY_DEPTH);
  const places = creates
    ? (placesByPlan(target, pattern, segments, segments.length - 1) ?? placesFor(target, segments))
    : (placesByPlan(target, pattern, segments) ?? placesAt(target, segments, 'set'));
  return WriteBatch.run((batch) => {
    for (const place of places) batch.set(place, value);
  });
}

/**
 * Replaces each match of a pattern with what `change` makes of it, all or nothing, and gives the count of those that
 * changed. Under `..`, children come before their parents.
 *
 * @example
 * updateAll(form, '..*', (value) => (typeof value === 'string' ? value.trim() : value));
 *
 * @throws {PathError} As `set` does. The target is then unchanged, as it is if `change` throws.
 * @see `docs/patterns.md`
 */
export function updateAll<T, const P extends PathInput>(
  target: T,
  pattern: CheckedPattern<T, P>,
  change: NoInfer<(current: PresentValue<T, P>, path: string) => WrittenValue<T, P>>,
): number;
export function updateAll(
  target: unknown,
  pattern: PathInput,
  change: (current: never, path: string) => unknown,
): number {
  const { segments } = countPatternUse(pattern);
  const isDeep = segments.includes(ANY_DEPTH);
  const places = placesByPlan(target, pattern, segments) ?? placesAt(target, segments, 'set');
  return WriteBatch.run((batch) => {
    for (const place of places) {
      // `change` may copy an object, and must find in it what it has made of the members.
      if (isDeep && typeof place.value === 'object') batch.flush();
      const value = change(place.value as never, pathText(place.path));
      if (!Object.is(value, place.value)) batch.set(place, value);
    }
  });
}

/**
 * Removes each match of a pattern, all or nothing, and gives the count. An array closes the gaps.
 *
 * @example
 * unsetAll(order, 'lines[*].discount'); // 1
 *
 * @throws {PathError} As `unset` does. The target is then unchanged.
 * @see `docs/patterns.md`
 */
export function unsetAll<T, const P extends PathInput>(target: T, pattern: CheckedPattern<T, P>): number;
export function unsetAll(target: unknown, pattern: PathInput): number {
  const { segments } = countPatternUse(pattern);
  const places = placesByPlan(target, pattern, segments) ?? placesAt(target, segments, 'unset');
  return WriteBatch.run((batch) => {
    // From the end, so that no removal moves an item that is yet to go.
    for (const place of places.reverse()) batch.remove(place);
  });
}

/** A pattern that is refused whatever the data is left to the general engine too. */
function placesByPlan(
  target: unknown,
  pattern: PathInput,
  segments: readonly unknown[],
  createdAt?: number,
): Place[] | undefined {
  const plan = segments.includes('__proto__') ? undefined : planFor([pattern]);
  return plan && plainPlaces(target, plan, createdAt);
}
