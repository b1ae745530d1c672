import type { output } from 'zod/v4/core';
import { quote } from '../basics/quote.js';
import { defOf, type Schema } from '../schema/zod.js';
import { declare } from './declarations.js';

/** `undefined` is never written: the member then keeps its initial value. */
type Fits<Output, Member> = [Exclude<Output, undefined>] extends [Member]
  ? unknown
  : { 'the schema does not fit the type of the member': { schema: Output; member: Member } };

/** The second argument of a decorator: a name for a legacy one, and a context for a standard one. */
type Place =
  string | { kind: 'field' | 'accessor' | 'getter' | 'setter'; static: false; private: false; name: string };

/** The type of the member that a decorator is on. */
type MemberType<Prototype, At> = At extends keyof Prototype & string
  ? Prototype[At]
  : At extends { access: { get(holder: never): infer Value } }
    ? Value
    : At extends { access: { set(holder: never, value: infer Value): void } }
      ? Value
      : unknown;

/**
 * What `field` gives: a decorator, standard and legacy, for a member that can hold `Output`.
 *
 * @example
 * const money: FieldDecorator<number> = field(z.number().multipleOf(0.01));
 *
 * @see `docs/classes.md`
 */
export type FieldDecorator<Output> = <Prototype, At extends Place>(
  target: Prototype,
  place: At & NoInfer<Fits<Output, MemberType<Prototype, At>>>,
  descriptor?: PropertyDescriptor,
) => void;

let decoratorsMade = 0;

/**
 * Declares a member of a class, and its schema. Pass a function where the schema names a class that is not yet defined.
 *
 * @example
 * class Line { @field(z.int().min(1).meta({ label: 'Qty' })) quantity = 1; }
 *
 * @throws {TypeError} For a method, or a member that is static, `#private` or named by a symbol.
 * @see `docs/classes.md`
 */
export function field<S extends Schema>(schema: S | (() => S)): FieldDecorator<output<S>> {
  if (typeof schema !== 'function') defOf(schema);
  const rank = decoratorsMade++;
  return (target: unknown, place: unknown, descriptor?: PropertyDescriptor): void => {
    const member =
      typeof place === 'object'
        ? standardMember(place as ClassMemberDecoratorContext)
        : legacyMember(target as object, place as string, descriptor);
    const { owner, name, isAppliedLate } = member;
    const refusal = refusalOf(member);
    if (refusal) throw new TypeError(`@field cannot declare ${quote(String(name))}: ${refusal}`);
    declare(owner!, { name: name as string, declaration: schema, rank, isAppliedLate });
  };
}

interface Decorated {
  readonly owner: object | undefined;
  readonly name: string | symbol;
  readonly isData: boolean;
  readonly isPrivate: boolean;
  readonly isAppliedLate: boolean;
}

function standardMember(context: ClassMemberDecoratorContext): Decorated {
  const isData = !context.static && /^(field|accessor|getter|setter)$/.test(context.kind);
  return {
    owner: context.metadata,
    name: context.name,
    isData,
    isPrivate: context.private,
    isAppliedLate: context.kind === 'field',
  };
}

function legacyMember(
  target: object,
  name: string | symbol,
  descriptor: PropertyDescriptor | undefined,
): Decorated {
  const isData = typeof target !== 'function' && typeof descriptor?.value !== 'function';
  return { owner: target, name, isData, isPrivate: false, isAppliedLate: false };
}

function refusalOf({ owner, name, isData, isPrivate }: Decorated): string | undefined {
  if (!isData) return 'it takes a field, an accessor, a getter or a setter of an instance.';
  if (isPrivate) return 'it is private. Give it a getter and a setter, and decorate one of them.';
  if (typeof name === 'symbol' || name === '__proto__') return 'no path can name it.';
  if (!owner) return 'the compiler gave the decorator no metadata. Use TypeScript 5.2 or later.';
  return undefined;
}
