import type { Matching } from './call-types.js';
import type { IsDynamic, PresentValue } from './path-value.js';

/** The type of the class at `P`. */
export type ClassAt<T, P> = IsDynamic<P> extends true ? unknown : PresentValue<T, P>;

/** The arguments that `new C` takes in any of its overloads. What is abstract, or no class, takes none at all. */
export type ConstructorArgumentsOf<C> = unknown extends C ? unknown[] : Constructors<C>[0];

/** What `new C` gives for the arguments `A`. */
export type InstanceOf<C, A> = unknown extends C ? unknown : Matching<Constructors<C>, A>;

type Constructors<C> = C extends {
  new (...args: infer A1 extends unknown[]): infer R1;
  new (...args: infer A2 extends unknown[]): infer R2;
  new (...args: infer A3 extends unknown[]): infer R3;
  new (...args: infer A4 extends unknown[]): infer R4;
}
  ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4]
  : never;
