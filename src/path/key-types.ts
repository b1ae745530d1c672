// What the compiler can tell about a key.

/** Whether `Key` stands for many keys, as `string`, a branded string and `id-${number}` do. */
export type IsOpen<Key> = {} extends Record<Key & PropertyKey, 0> ? true : false;

/** `IsOpen` of each step, as a union. A wildcard is no key, and so is not open. */
export type AreOpen<Steps> = Steps extends [infer Key, ...infer Rest]
  ? (Key extends PropertyKey ? IsOpen<Key> : false) | AreOpen<Rest>
  : never;

/** Whether `Key` is text of which nothing is known: `string`, or a branded one, which a template keeps wrapped. */
export type IsAnyText<Key> = string extends Key
  ? true
  : Key extends `${infer Inner}`
    ? Inner extends object
      ? true
      : false
    : false;

/** `T` without its index signatures. */
export type Declared<T> = { [Key in keyof T as {} extends Record<Key, 0> ? never : Key]: 0 };

/** The keys that a path writes as `Text`, although `Text` is not of their type: an enum's members, and branded keys. */
export type Spelling<Key, Text> = Key extends string | number
  ? Name<Text> extends `${Key}` | (IsOpen<Text> extends true ? never : `${Unbranded<Key>}`)
    ? Key
    : never
  : never;

type Unbranded<Key> = Key extends object ? (Key extends number ? number : string) : never;

/** A key as the text that an object stores it under. */
export type Name<Key> = Key extends string | number ? `${Key}` : Key;

export type TupleIndex<Key> = Key extends `${infer Index extends number}` ? Index : never;
