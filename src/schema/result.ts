import type { input, output } from 'zod/v4/core';
import type { Segment } from '../path/segment.js';
import type { Schema } from './zod.js';

/**
 * One thing wrong with a value.
 *
 * @example
 * const issue: Issue = { path: 'lines[0].sku', code: 'required', message: 'A value is required.' };
 *
 * @see `docs/errors.md`
 */
export interface Issue {
  path: string;
  /** `required`, `ambiguous`, `inexact`, `limit`, or one of zod's codes, such as `invalid_type` or `too_small`. */
  code: string;
  /** Fit to show the person who typed the value. */
  message: string;
}

/** An issue while it is being gathered. */
export interface PlacedIssue {
  readonly path: readonly Segment[];
  readonly code: string;
  readonly message: string;
  /** The column or line of its `InputNode`, or -1. */
  readonly origin: number;
}

/** `T` with any member missing, at any depth, and any box unchecked. */
export type Incomplete<T> = unknown extends T
  ? T
  : T extends boolean
    ? boolean
    : T extends Date | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? T
      : T extends readonly (infer Item)[]
        ? Item[] extends T
          ? Incomplete<Item>[]
          : { [K in keyof T]?: Incomplete<T[K]> }
        : T extends object
          ? { [K in keyof T]?: Incomplete<T[K]> }
          : T;

/**
 * The typed data, or every issue and what did convert.
 *
 * @example
 * const result: Result<typeof Order> = bind(Order, formData);
 * if (result.success) save(result.data);
 *
 * @see `docs/schemas.md`
 */
export type Result<S extends Schema, I extends Issue = Issue> =
  | { success: true; data: output<S>; issues?: undefined; partial?: undefined }
  | { success: false; data?: undefined; issues: I[]; partial: Incomplete<input<S>> };
