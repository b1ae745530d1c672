// The rules of resolver/read.ts, for the compiler.

import type { Wild } from './split.js';

declare const absent: unique symbol;

/** Joins a value's type wherever a step may find nothing. Reads turn it into `undefined`; writes drop it. */
export interface Absent {
  readonly [absent]: true;
}

export type AnyFunction = (...args: never) => unknown;
type AnyClass = abstract new (...args: never) => unknown;

/** The inherited methods that `invoke` may end on. */
export type Conversion = 'toString' | 'toLocaleString' | 'valueOf';

interface KeyedType<K, V> {
  get(key: K): V;
  has(key: K): boolean;
}

/** The type after all the steps in `Segments`. */
export type Follow<T, Segments> = Segments extends [infer Key, ...infer Rest]
  ? Follow<Step<T, Key>, Rest>
  : T;

/** The type after one step, for each arm of a union. */
export type Step<T, Key> = unknown extends T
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
  {} extends Record<Key, 0>
    ? T[Key] | Absent
    : number extends keyof T
      ? Key extends keyof Declared<T>
        ? Visible<T, Key>
        : T[Key] | Absent
      : {} extends Record<keyof T, 0>
        ? T[Key] | Absent
        : Visible<T, Key>;

type Visible<T, Key extends keyof T> = Key extends Conversion
  ? T[Key] extends AnyFunction
    ? Absent
    : T[Key]
  : Key extends 'prototype'
    ? T extends AnyClass
      ? Absent
      : T[Key]
    : T[Key];

/** `T` without its index signatures. */
type Declared<T> = { [Key in keyof T as {} extends Record<Key, 0> ? never : Key]: 0 };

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
    : Key extends `${number}`
      ? T[number] | Absent
      : Absent;

type MapStep<T, K, V, Key> = Key extends keyof Map<K, V>
  ? (Key extends keyof T ? T[Key] : Absent) | (Key extends K ? V : never)
  : Key extends keyof T
    ? T[Key]
    : Entry<K, V, Key>;

type Entry<K, V, Key> = Key extends K
  ? V | Absent
  : Key extends number
    ? `${Key}` extends K
      ? V | Absent
      : Absent
    : Absent;

type OtherStep<T, Key> = [keyof T] extends [never]
  ? unknown
  : T extends ReadonlySet<infer V>
    ? Key extends number
      ? V | Absent
      : Absent
    : T extends KeyedType<infer K, infer V>
      ? Entry<K, Exclude<V, null | undefined>, Key>
      : Key extends number
        ? `${Key}` extends keyof T
          ? Member<T, `${Key}`>
          : number extends Key
            ? T[keyof T & (number | `${number}`)] | Absent
            : Absent
        : Key extends `${infer Index extends number & keyof T}`
          ? Member<T, Index>
          : string extends Key
            ? unknown
            : Absent;

/** What a wildcard finds in `T`. */
type Items<T> = T extends readonly (infer V)[] | ReadonlySet<infer V> | ReadonlyMap<unknown, infer V>
  ? V
  : T extends KeyedType<never, infer V>
    ? Exclude<V, null | undefined>
    : T extends ArrayBufferView & ArrayLike<infer V>
      ? V
      : T extends object
        ? [keyof T] extends [never]
          ? unknown
          : Exclude<T[keyof T], AnyFunction>
        : Absent;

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

export type TupleIndex<Key> = Key extends `${infer Index extends number}` ? Index : never;
