import { useMemo } from 'react';
import type { input } from 'zod/v4/core';
import { segmentsOf } from '../accessor/path-cache.js';
import { stateOf } from '../form/state/create-form.js';
import type { At, EntryOf, Form, ItemOf } from '../form/state/form.js';
import { namesAt, recordAt } from '../form/state/record-edits.js';
import { pathText } from '../path/path-text.js';
import type { PresentValue } from '../path/path-value.js';
import type { PathInput } from '../path/segment.js';
import type { Schema } from '../schema/zod.js';
import { useSnapshot } from './use-snapshot.js';

/**
 * The rows of a list, and the ways to rearrange them. The functions stay the same while the path does.
 *
 * @example
 * const { keys, remove }: ListBinding<Line> = useList(form, 'lines');
 *
 * @see `docs/react.md`
 */
export interface ListBinding<Item = unknown> {
  /** One for each row, for React's `key`. It moves with its row. */
  readonly keys: readonly string[];
  /** Without a value, the new row holds its defaults. */
  readonly insert: (index: number, value?: Item) => void;
  readonly remove: (index: number) => void;
  readonly move: (from: number, to: number) => void;
}

/**
 * The entries of a record, and the ways to change which there are. The functions stay the same while the path does.
 *
 * @example
 * const { keys, names, rename }: RecordBinding<number> = useList(form, 'rates');
 *
 * @see `docs/react.md`
 */
export interface RecordBinding<Value = unknown> {
  /** One for each entry, for React's `key`. It stays when the entry is renamed. */
  readonly keys: readonly string[];
  /** The name of each entry, in the same order. */
  readonly names: readonly string[];
  /** Without a value, the new entry holds its defaults. */
  readonly insert: (name: string, value?: Value) => void;
  readonly remove: (name: string) => void;
  readonly rename: (from: string, to: string) => void;
}

/** `unknown` for what is known to be a record or a Map, and else `never`. */
type OnlyRecord<Holder> = unknown extends Holder
  ? never
  : [EntryOf<NonNullable<Holder>>] extends [never]
    ? never
    : unknown;

/**
 * Follows the rows of a list, or the entries of a record. It renders again when they come, go, move or are renamed, and not when one is edited.
 *
 * @example
 * const { keys } = useList(form, 'lines');
 * keys.map((key, at) => <Line key={key} form={form} at={at} />);
 *
 * @throws {PathError} `missing` for a path that the schema does not have; `not-container` for one that is no list or
 * record.
 * @see `docs/react.md`
 */
export function useList<S extends Schema, const P extends PathInput>(
  form: Form<S>,
  path: At<S, P> & OnlyRecord<PresentValue<input<S>, P>>,
): RecordBinding<EntryOf<PresentValue<input<S>, P>>>;
export function useList<S extends Schema, const P extends PathInput>(
  form: Form<S>,
  path: At<S, P>,
): ListBinding<ItemOf<PresentValue<input<S>, P>>>;
export function useList(form: Form, path: PathInput): object {
  const { store } = stateOf(form);
  const segments = segmentsOf(path);
  const keys = useSnapshot(store, segments, () => form.keys(segments));
  // As text, they are the same until they change.
  const namesText = useSnapshot(store, segments, () => JSON.stringify(namesAt(store, segments)));
  const names = useMemo(() => JSON.parse(namesText) as string[], [namesText]);
  const { insert, remove, move, rename } = useMemo(
    () => ({
      insert: (place: number, value?: unknown) => form.insert(segments, place, value),
      remove: (place: number) => form.remove(segments, place),
      move: (from: number, to: number) => form.move(segments, from, to),
      rename: (from: string, to: string) => form.rename(segments, from, to),
    }),
    [form, pathText(segments)],
  );
  return recordAt(store, segments) ? { keys, names, insert, remove, rename } : { keys, insert, remove, move };
}
