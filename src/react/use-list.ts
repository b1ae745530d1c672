import { useMemo } from 'react';
import type { input } from 'zod/v4/core';
import { segmentsOf } from '../accessor/path-cache.js';
import { type At, type Form, type ItemOf, stateOf } from '../form/state/create-form.js';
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
 * Follows the rows of a list. It renders again when they come, go or move, and not when one is edited.
 *
 * @example
 * const { keys } = useList(form, 'lines');
 * keys.map((key, at) => <Line key={key} form={form} at={at} />);
 */
export function useList<S extends Schema, const P extends PathInput>(
  form: Form<S>,
  path: At<S, P>,
): ListBinding<ItemOf<PresentValue<input<S>, P>>>;
export function useList(form: Form, path: PathInput): ListBinding {
  const segments = segmentsOf(path);
  const keys = useSnapshot(stateOf(form).store, segments, () => form.keys(segments));
  const edits = useMemo(
    () => ({
      insert: (index: number, value?: unknown) => form.insert(segments, index, value),
      remove: (index: number) => form.remove(segments, index),
      move: (from: number, to: number) => form.move(segments, from, to),
    }),
    [form, pathText(segments)],
  );
  return { keys, ...edits };
}
