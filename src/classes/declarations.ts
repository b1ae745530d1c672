import { getOrAdd } from '../basics/get-or-add.js';
import { quote } from '../basics/quote.js';
import type { Schema } from '../schema/zod.js';

/** A member's schema, or what gives it once the classes that it names exist. */
export type Declaration = Schema | (() => Schema);

type Declarations = Map<string, Declaration>;

export interface DeclaredMember {
  readonly name: string;
  readonly declaration: Declaration;
  /** Which call of `field` made its decorator. The calls in a class run in the order of the source. */
  readonly rank: number;
  /** Standard decorators are applied to accessors, getters and setters first, and to fields after them. */
  readonly isAppliedLate: boolean;
}

/** A class, whatever its constructor takes. */
export type AnyClass<T = object> = abstract new (...args: never[]) => T;

/**
 * A standard decorator is not told its class. Their one link is the metadata object, which TypeScript's output makes
 * only if this symbol exists before the class does. So it is defined at import, where the runtime lacks it.
 */
const METADATA: symbol = (Symbol as { metadata?: symbol }).metadata ?? defineMetadataSymbol();

function defineMetadataSymbol(): symbol {
  // It is the symbol that esbuild, Babel and SWC fall back on.
  const value = Symbol.for('Symbol.metadata');
  Reflect.defineProperty(Symbol, 'metadata', { value, configurable: true, writable: true });
  return value;
}

/** By a class's metadata object, or for legacy decorators by its prototype. */
const byOwner = /* @__PURE__ */ new WeakMap<object, DeclaredMember[]>();

export function declare(owner: object, member: DeclaredMember): void {
  const own = getOrAdd(byOwner, owner, () => []);
  if (own.some(({ name }) => name === member.name))
    throw new TypeError(`${quote(member.name)} has @field twice. Of a getter and its setter, decorate one.`);
  own.push(member);
}

/** A class's fields, its ancestors' first. One that it overrides keeps its place. */
export function declarationsOf(type: AnyClass): Declarations {
  const parent: unknown = Object.getPrototypeOf(type);
  const inherited =
    typeof parent === 'function' && parent.prototype ? declarationsOf(parent as AnyClass) : [];
  const metadata: unknown = Object.getOwnPropertyDescriptor(type, METADATA)?.value;
  const own = [...(byOwner.get(metadata as object) ?? []), ...(byOwner.get(type.prototype) ?? [])];
  return new Map([
    ...inherited,
    ...inSourceOrder(own).map(({ name, declaration }) => [name, declaration] as const),
  ]);
}

/** Merges the two passes of decorators. A sort by rank would misplace each use of a decorator that is kept in a variable. */
function inSourceOrder(members: readonly DeclaredMember[]): DeclaredMember[] {
  const early = members.filter(({ isAppliedLate }) => !isAppliedLate);
  const merged: DeclaredMember[] = [];
  for (const member of members.filter(({ isAppliedLate }) => isAppliedLate)) {
    while (early[0] && early[0].rank < member.rank) merged.push(early.shift()!);
    merged.push(member);
  }
  return [...merged, ...early];
}
