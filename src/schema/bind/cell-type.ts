import type { $ZodType, input, output } from 'zod/v4/core';
import type { IsDynamic, PresentValue } from '../../path/path-value.js';
import type { SplitPattern } from '../../path/split.js';

/** The type of the schema at path `P` of `S`. Its input is that of a `partial`, which may be nothing. */
export type CellSchema<S, P> = $ZodType<
  P extends unknown ? (IsDynamic<P> extends true ? unknown : CellOutput<S, SplitPattern<P>>) : never,
  PresentValue<input<S>, P> | undefined
>;

type CellOutput<S, Steps> =
  | OutputAt<S, Steps>
  | (Steps extends [...infer Parent, infer Key] ? DroppedBlank<PresentValue<input<S>, Parent>, Key> : never);

/** It follows the schema, and not its output, since a transform above the cell does not run. */
type OutputAt<S, Steps> = Steps extends [infer Key, ...infer Rest]
  ? S extends { _zod: { def: infer Def } }
    ? Def extends { innerType: infer Inner }
      ? OutputAt<Inner, Steps>
      : Def extends { in: infer In; out: infer Out }
        ? OutputAt<In extends { _zod: { def: { type: 'transform' } } } ? Out : In, Steps>
        : Def extends { options: readonly (infer Arm)[] }
          ? OutputAt<Arm, Steps>
          : [ChildOf<Def, Key>] extends [never]
            ? PresentValue<output<S>, Steps>
            : OutputAt<ChildOf<Def, Key>, Rest>
    : never
  : output<S>;

type ChildOf<Def, Key> = Def extends { shape: infer Shape }
  ? Shape[Key & keyof Shape]
  : Def extends { element: infer Item } | { valueType: infer Item }
    ? Item
    : Def extends { items: infer Items }
      ? Items[`${Key & number}` & keyof Items]
      : never;

/** `undefined` for an item or an entry, which a blank leaves out, and `never` for a member that has a name. */
type DroppedBlank<Holder, Key> = Holder extends object
  ? (Key extends number ? Key | `${Key}` : Key) & NamedKeys<Holder> extends never
    ? IsCollection<Holder> extends true
      ? undefined
      : never
    : never
  : never;

type IsCollection<T> = T extends Iterable<unknown> ? true : keyof T extends NamedKeys<T> ? false : true;

type NamedKeys<T> = keyof { [K in keyof T as string extends K ? never : number extends K ? never : K]: 0 };
