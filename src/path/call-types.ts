import type { CheckedPath, IsDynamic, PresentValue, WhileGeneric } from './path-value.js';
import type { AnyFunction, Conversion } from './step-type.js';

/** As `CheckedPath`, but the path may end on `toString`, `toLocaleString` or `valueOf`. */
export type CheckedMethodPath<T, P> = P extends Conversion
  ? P
  : P extends `${infer Parent}.${Conversion}`
    ?
        | ConversionPath<T, P, Parent>
        | (T extends unknown ? { generic: ConversionPath<T, P, Parent> } : never)[WhileGeneric<T, T>]
    : CheckedPath<T, P>;

type ConversionPath<T, P, Parent> = Parent extends CheckedPath<T, Parent> ? P : CheckedPath<T, Parent>;

/** The type of the function at `P`. */
export type MethodAt<T, P> =
  IsDynamic<P> extends true
    ? unknown
    : P extends Conversion
      ? ConversionOf<T, P>
      : P extends `${infer Parent}.${infer Name extends Conversion}`
        ? ConversionOf<PresentValue<T, Parent>, Name>
        : PresentValue<T, P>;

type ConversionOf<T, Name> = T extends null | undefined
  ? never
  : Name extends keyof T
    ? T[Name]
    : unknown extends T
      ? unknown
      : () => Name extends 'valueOf' ? T : string;

/** The arguments that `F` takes in any of its overloads. A value that is no function takes none at all. */
export type ArgumentsOf<F> =
  // As a member, they are looked up in the constraint of an `F` that is still generic.
  (F extends null | undefined ? never : { list: unknown extends F ? unknown[] : Signatures<F>[0] })['list'];

/** What `F` returns for the arguments `A`. */
export type ResultOf<F, A> = F extends AnyFunction
  ? Matching<Signatures<F>, A>
  : unknown extends F
    ? unknown
    : never;

export type Matching<S, A> = S extends [infer Parameters, infer Result]
  ? A extends Parameters
    ? Result
    : never
  : never;

type Signatures<F> = F extends {
  (...args: infer A1 extends unknown[]): infer R1;
  (...args: infer A2 extends unknown[]): infer R2;
  (...args: infer A3 extends unknown[]): infer R3;
  (...args: infer A4 extends unknown[]): infer R4;
}
  ? F extends AnyFunction
    ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4]
    : never
  : never;
