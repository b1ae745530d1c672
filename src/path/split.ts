// The parser of parse-path.ts, for the compiler. The two are tested on the same cases.

import type { Segment } from './segment.js';

/** The wildcard, as a type. */
export interface Wild {
  readonly wildcard: true;
}

/** The `..` of a pattern, as a type. */
export interface AnyDepth {
  readonly anyDepth: true;
}

/** Stands where the text stops being a path. */
export interface Malformed {
  readonly malformed: true;
}

/** The segments of a literal path. */
export type Split<P> = P extends string
  ? P extends ''
    ? []
    : Keys<P, []>
  : P extends readonly Segment[]
    ? [...P]
    : P extends number | symbol
      ? [P]
      : never;

/** As `Split`, but it knows `..`. `Held` is the text before a `..` that turned out to be inside quotes. */
export type SplitPattern<P, Held extends string = ''> = P extends `${infer Head}..${infer Rest}`
  ? Malformed extends Split<`${Held}${Head}`>[number]
    ? SplitPattern<Rest, `${Held}${Head}..`>
    : Rest extends '' | `.${string}`
      ? [...Split<`${Held}${Head}`>, Malformed]
      : [...Split<`${Held}${Head}`>, AnyDepth, ...SplitPattern<Rest>]
  : Split<Held extends '' ? P : `${Held}${P & string}`>;

type Keys<P extends string, Out extends unknown[]> = P extends `${infer Head}[${infer Rest}`
  ? Brackets<Rest, Head extends '' ? Out : Dots<Head extends `${infer Bare}.` ? Bare : Head, Out>>
  : Dots<P, Out>;

type Dots<P extends string, Out extends unknown[]> = P extends `${infer Key}.${infer Rest}`
  ? Dots<Rest, [...Out, Bare<Key>]>
  : [...Out, Bare<P>];

type Brackets<
  P extends string,
  Out extends unknown[],
> = P extends `${infer Mark extends '"' | "'"}${infer Rest}`
  ? Quoted<Rest, Mark, '', Out>
  : IsFilter<P> extends true
    ? InFilter<P, Out>
    : P extends `${infer Key}]${infer Rest}`
      ? After<
          Rest,
          [
            ...Out,
            Key extends '' ? Wild : Key extends `${string}${'.' | '['}${string}` ? Malformed : Bare<Key>,
          ]
        >
      : [...Out, Malformed];

/** Brackets that open with `?` hold a filter, unless they are a key: see deep-pattern.ts. */
type IsFilter<P> = P extends `?${infer Key}]${infer Rest}`
  ? Key extends `${string}${'.' | '['}${string}`
    ? true
    : Rest extends '' | `${'.' | '['}${string}`
      ? false
      : true
  : false;

/** A filter is typed as a wildcard, and only its end is looked for. `Open` has the marks that are yet to be closed. */
type InFilter<P, Out extends unknown[], Open extends string = ']'> = Open extends ''
  ? After<P & string, [...Out, Wild]>
  : P extends `${infer Next}${infer Rest}`
    ? Open extends `${infer Mark extends '"' | "'"}${infer Outer}`
      ? Next extends '\\'
        ? InFilter<Rest extends `${infer _}${infer Tail}` ? Tail : '', Out, Open>
        : InFilter<Rest, Out, Next extends Mark ? Outer : Open>
      : InFilter<Rest, Out, OpenAfter<Next, Open>>
    : [...Out, Malformed];

type OpenAfter<Next extends string, Open extends string> = Next extends '"' | "'"
  ? `${Next}${Open}`
  : Next extends '['
    ? `]${Open}`
    : `${Next}${Open}` extends `]]${infer Outer}`
      ? Outer
      : Open;

type Quoted<
  P extends string,
  Mark extends string,
  Key extends string,
  Out extends unknown[],
> = P extends `${infer Text}${Mark}${infer Rest}`
  ? Text extends `${infer Before}\\${infer Escaped}`
    ? Escaped extends ''
      ? Quoted<Rest, Mark, `${Key}${Before}${Mark}`, Out>
      : Escaped extends `\\${infer Tail}`
        ? Quoted<`${Tail}${Mark}${Rest}`, Mark, `${Key}${Before}\\`, Out>
        : Quoted<`${Escaped}${Mark}${Rest}`, Mark, `${Key}${Before}\\`, Out>
    : Rest extends `]${infer Tail}`
      ? After<Tail, [...Out, `${Key}${Text}`]>
      : [...Out, Malformed]
  : [...Out, Malformed];

type After<P extends string, Out extends unknown[]> = P extends ''
  ? Out
  : P extends `.${infer Rest}`
    ? Keys<Rest, Out>
    : P extends `[${infer Rest}`
      ? Brackets<Rest, Out>
      : string extends P
        ? [...Out, string]
        : [...Out, Malformed];

type Bare<Key extends string> = Key extends '' | `${string}]${string}`
  ? Malformed
  : Key extends '*'
    ? Wild
    : Key extends `${infer Index extends number}`
      ? `${Index}` extends Key
        ? Index
        : Key
      : Key;

/** The text of path `Prefix` with the step `Key` added, as `formatPath` writes it. */
export type Join<Prefix extends string, Key> = Key extends number
  ? `${Key}` extends `${string}.${string}`
    ? `${Prefix}["${Key}"]`
    : `${Prefix}[${Key}]`
  : Key extends string
    ? Key extends '' | '*' | `${string}${'.' | '[' | ']'}${string}`
      ? `${Prefix}["${Escape<Escape<Key, '\\'>, '"'>}"]`
      : Prefix extends ''
        ? Key extends object
          ? Key
          : `${Key}`
        : `${Prefix}.${Key}`
    : Key extends Wild
      ? `${Prefix}[*]`
      : never;

type Escape<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${infer Rest}`
  ? `${Head}\\${Mark}${Escape<Rest, Mark>}`
  : Text;
