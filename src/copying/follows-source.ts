import { type Holder, isOwnData } from '../values/holder.js';
import type { Entry } from './refill.js';

// Whether a copy is its own, going by what it reads. Nothing is written, so no observer hears of it.

/** Whether a copy gives the primitives that its source gives. One that differs from itself, as a clock does, proves nothing. */
export function readsBack(copy: Holder, source: Holder, keys: readonly string[]): boolean {
  return keys.every((key) => {
    const value = source[key];
    if (Object(value) === value) return true;
    try {
      return Object.is(copy[key], value) || !Object.is(source[key], value);
    } catch {
      return false;
    }
  });
}

/** Whether one of a copy's members comes out of an object that it shares with its source, and so would change with the source. */
export function followsSource(copy: Holder, keys: readonly string[], shared: ReadonlySet<unknown>): boolean {
  const fields: Record<PropertyKey, PropertyDescriptor> = Object.getOwnPropertyDescriptors(copy);
  const sharedFields = Reflect.ownKeys(fields).filter((key) => shared.has(fields[key]!.value));
  if (sharedFields.length === 0) return false;
  const served = new Set<unknown>();
  for (const key of sharedFields) fields[key] = { value: watched(fields[key]!.value, served) };
  const view: Holder = Object.create(Object.getPrototypeOf(copy), fields);
  return keys.some((key) => {
    served.clear();
    try {
      const value = isOwnData(copy, key) ? undefined : view[key];
      return value != null && served.has(value);
    } catch {
      return false;
    }
  });
}

/** Stands in for a value, and notes all that is read from it, however deep. */
function watched(value: unknown, served: Set<unknown>): unknown {
  const seen =
    typeof value !== 'object' || value === null
      ? value
      : // The target is a blank, since a proxy must give a frozen target's own values.
        new Proxy(
          {},
          {
            has: (_, key) => key in value,
            get(_, key) {
              const member = (value as Holder)[key];
              if (typeof member !== 'function') return watched(member, served);
              return (...args: unknown[]) => watched(member.apply(value, args), served);
            },
          },
        );
  served.add(seen);
  return seen;
}

export const UNREAD_ENTRIES = 'entries that a copy does not read back';

/** Whether two collections have the same keys with the same primitives. An object may be made anew for each read. */
export function hasSameEntries(a: Iterable<Entry>, b: Iterable<Entry>): boolean {
  const namedIn = (entries: Iterable<Entry>): Entry[] => [...entries].filter(([key]) => Object(key) !== key);
  const [first, second] = [new Map(namedIn(a)), new Map(namedIn(b))];
  const isInSecond = ([key, value]: Entry): boolean =>
    second.has(key) && (Object(value) === value || Object.is(second.get(key), value));
  return first.size === second.size && [...first].every(isInSecond);
}
