// The rules of resolver/read.ts, for the compiler.

import type { Declared, IsAnyText, IsOpen, Spelling, TupleIndex } from './key-types.js';
import type { AnyDepth, Wild } from './split.js';

declare const absent: unique symbol;

/** Joins a value's type wherever a step may find nothing. Reads turn it into `undefined`; writes drop it. */
export interface Absent {
  readonly [absent]: true;
}

export type AnyFunction = (...args: never) => unknown;
export type AnyClass = abstract new (...args: never) => unknown;

/** What a listing does not look into. */
export type Leaf =
  string | number | bigint | boolean | symbol | null | undefined | Date | RegExp | AnyFunction;

/** The inherited methods that `invoke` may end on. */
export type Conversion = 'toString' | 'toLocaleString' | 'valueOf';

export interface KeyedType<K, V> {
  get(key: K): V;
  has(key: K): boolean;
}

type SizedIterable<V> = Iterable<V> & ({ readonly size: number } | { readonly length: number });

/** The type after all the steps in `Segments`. */
export type Follow<T, Segments> = Segments extends [infer Key, ...infer Rest]
  ? Key extends AnyDepth
    ? FollowAtAnyDepth<T, Rest>
    : Follow<Step<T, Key>, Rest>
  : T;

// `..*` is `unknown`, since it matches everything and a union with literals in it would refuse `text.trim()`.
// So is a name that the type lacks: the data may hold more than its type says.
type FollowAtAnyDepth<T, Segments> = [T] extends [Absent | null | undefined]
  ? Absent
  : Segments extends [Wild]
    ? unknown
    : Follow<Holders<Containers<T>>, Segments> extends infer V
      ? [V] extends [Absent]
        ? unknown
        : V | Absent
      : never;

/** `T` and every container below it, or `unknown` if new ones still turn up after eight levels. */
type Holders<T, Levels extends 0[] = []> = unknown extends T
  ? unknown
  : Levels['length'] extends 8
    ? unknown
    : T | Containers<Items<T>> extends infer Wider
      ? IsSame<T, Wider> extends true
        ? T
        : Holders<Wider, [...Levels, 0]>
      : never;

type Containers<T> = unknown extends T ? unknown : T extends Leaf | Absent ? never : T;

// Assignability would not do: it takes a type with more members for one already seen.
type IsSame<A, B> = (<G>() => G extends A ? 1 : 0) extends <G>() => G extends B ? 1 : 0 ? true : false;

/** The type after one step, for each arm of a union. While `T` is generic, only its constraint is looked into. */
export type Step<T, Key> = T extends infer Known ? KnownStep<Known, Key> : never;

// On a constraint, the compiler takes both branches of a condition that could go either way. One with a name it decides.
type IsUnknown<T> = unknown extends T ? true : false;
type HasNoKeys<T> = [keyof T] extends [never] ? true : false;

type KnownStep<T, Key> =
  IsUnknown<T> extends true
    ? unknown
    : T extends Absent | null | undefined
      ? Absent
      : Key extends Wild
        ? Items<T>
        : T extends readonly unknown[]
          ? ListStep<T, Key>
          : T extends ReadonlyMap<infer K, infer V>
            ? MapStep<T, K, V, Key>
            : Key extends keyof T
              ? Member<T, Key>
              : OtherStep<T, Key>;

type Member<T, Key extends keyof T> =
  IsOpen<Key> extends true
    ? T[number extends Key ? keyof T & number : Key] | Absent
    : number extends keyof T
      ? Key extends keyof Declared<T>
        ? Visible<T, Key>
        : T[Key] | Absent
      : IsOpen<keyof T> extends true
        ? T[Key] | Absent
        : Visible<T, Key>;

// A type does not say whether its `toString` is a built-in one, which no path reaches.
type Visible<T, Key extends keyof T> = Key extends Conversion
  ? T[Key] extends AnyFunction
    ? T extends Leaf | readonly unknown[]
      ? Absent
      : T[Key] | Absent
    : T[Key]
  : Key extends 'prototype'
    ? T extends AnyClass
      ? T[Key] | Absent
      : T[Key]
    : T[Key];

type ListStep<T extends readonly unknown[], Key> = Key extends number
  ? `${Key}` extends keyof T
    ? T[`${Key}`]
    : [Key, T] extends [-1, readonly [...unknown[], infer Last]]
      ? Last
      : number extends T['length'] | Key
        ? T[number] | Absent
        : `${Key}` extends `-${string}`
          ? T[number] | Absent
          : Absent
  : Key extends keyof T
    ? Visible<T, Key>
    : true extends (Key extends `${number}` ? true : IsAnyText<Key>)
      ? T[number] | Absent
      : Absent;

type MapStep<T, K, V, Key> = Key extends keyof Map<K, V>
  ? (Key extends keyof T ? T[Key] : Absent) | (Key extends K ? V : never)
  : Key extends keyof T
    ? T[Key]
    : Entry<K, V, Key>;

type Entry<K, V, Key> = Key extends K
  ? V | Absent
  : IsOpen<Key> extends true
    ? V | Absent
    : [Spelling<Key extends number ? K : Exclude<K, number>, Key>] extends [never]
      ? Absent
      : V | Absent;

type OtherStep<T, Key> =
  HasNoKeys<T> extends true
    ? unknown
    : T extends ReadonlySet<infer V>
      ? true extends (Key extends number ? true : IsAnyText<Key>)
        ? V | Absent
        : Absent
      : Key extends number
        ? NumberStep<T, Key>
        : T extends KeyedType<infer K, infer V>
          ? Entry<K, Exclude<V, null | undefined>, Key> | TextStep<T, Key, never>
          : TextStep<T, Key, unknown>;

type NumberStep<T, Key extends number> = `${Key}` extends keyof T
  ? Member<T, `${Key}`>
  : T extends KeyedType<infer K, infer V>
    ? Entry<K, Exclude<V, null | undefined>, Key>
    : T extends SizedIterable<infer V>
      ? V | Absent
      : number extends Key
        ? T[keyof T & (number | `${number}`)] | Absent
        : SpelledMember<T, Key>;

/** A step by text that is no key of `T` as it stands. `Vague` is what text that could be any member gives. */
type TextStep<T, Key, Vague> = Key extends `${infer Index extends number & keyof T}`
  ? Member<T, Index>
  : IsOpen<Key> extends false
    ? SpelledMember<T, Key>
    : string extends Key
      ? Vague
      : [Spelling<keyof T, Key>] extends [never]
        ? true extends IsAnyText<Key> | ([Extract<keyof T, Key>] extends [never] ? false : true)
          ? Vague
          : Absent
        : T[Spelling<keyof T, Key> & keyof T] | Absent;

type SpelledMember<T, Key> = [Spelling<keyof T, Key>] extends [never]
  ? Absent
  : Member<T, Spelling<keyof T, Key> & keyof T>;

/** What a wildcard finds in `T`. */
type Items<T> = T extends readonly (infer V)[] | ReadonlySet<infer V> | ReadonlyMap<unknown, infer V>
  ? V
  : T extends KeyedType<never, infer V>
    ? Exclude<V, null | undefined>
    : T extends object
      ? T extends ArrayLike<infer V> & Iterable<unknown>
        ? number extends keyof T
          ? V
          : IterableItems<T>
        : IterableItems<T>
      : Absent;

// An iterable with data of its own, such as a page with its `total`, is an object.
type IterableItems<T> =
  T extends SizedIterable<infer V>
    ? [Extract<T[Exclude<keyof T, 'size' | 'length' | symbol>], string | number>] extends [never]
      ? V
      : Values<T>
    : Values<T>;

type Values<T> = [keyof T] extends [never] ? unknown : Exclude<T[keyof T], AnyFunction>;

/** The keys to offer as the next step after `T`. */
export type NextKeys<T> = T extends Absent | null | undefined | boolean | number | bigint | symbol
  ? never
  : T extends string
    ? 'length'
    : T extends readonly unknown[]
      ? (number extends T['length'] ? 0 : TupleIndex<keyof T>) | 'length'
      : T extends ReadonlyMap<infer K, unknown>
        ? (K extends string | number ? ({} extends Record<K, 0> ? never : K) : never) | 'size'
        : T extends ReadonlySet<unknown>
          ? 0 | 'size'
          : Exclude<keyof Declared<T>, symbol | Conversion | 'prototype'>;
